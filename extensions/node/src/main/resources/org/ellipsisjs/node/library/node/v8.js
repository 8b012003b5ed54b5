'use strict';
// https://nodejs.org/api/v8.html

const { heap } = require('binding:process');
const { codedError, notAvailable } = require('../internal/errors');
const { defineLazily } = require('../internal/lazy');

const ABSENT =
  'GCProfiler cachedDataVersionTag getHeapCodeStatistics getHeapSnapshot queryObjects setHeapSnapshotNearHeapLimit stopCoverage takeCoverage writeHeapSnapshot';

/** The figures are those of the JVM's heap. */
function getHeapStatistics() {
  const [total, used, limit] = heap();
  return {
    total_heap_size: total,
    total_heap_size_executable: 0,
    total_physical_size: total,
    total_available_size: limit - used,
    used_heap_size: used,
    heap_size_limit: limit,
    malloced_memory: 0,
    peak_malloced_memory: 0,
    does_zap_garbage: 0,
    number_of_native_contexts: 1,
    number_of_detached_contexts: 0,
    total_global_handles_size: 0,
    used_global_handles_size: 0,
    external_memory: 0,
  };
}

function getHeapSpaceStatistics() {
  const [total, used] = heap();
  return [
    {
      space_name: 'old_space',
      space_size: total,
      space_used_size: used,
      space_available_size: total - used,
      physical_space_size: total,
    },
  ];
}

function refuseSnapshotHook() {
  throw codedError(
    'ERR_NOT_BUILDING_SNAPSHOT',
    'Operation cannot be invoked when not building startup snapshot',
  );
}

const v8 = {
  /** @param {unknown} flags */
  setFlagsFromString(flags) {
    require('../internal/validate').validateString(flags, 'flags');
    throw notAvailable('v8.setFlagsFromString');
  },
  getHeapStatistics,
  getHeapSpaceStatistics,
  startupSnapshot: {
    isBuildingSnapshot: () => false,
    addDeserializeCallback: refuseSnapshotHook,
    addSerializeCallback: refuseSnapshotHook,
    setDeserializeMainFunction: refuseSnapshotHook,
  },
};
for (const name of ABSENT.split(' ')) {
  Reflect.set(v8, name, function () {
    throw notAvailable(`v8.${name}`);
  });
}

const reading = () => require('../internal/v8/deserialize');
const writing = () => require('../internal/v8/serialize');

module.exports = defineLazily(v8, {
  DefaultDeserializer: () => reading().DefaultDeserializer,
  DefaultSerializer: () => writing().DefaultSerializer,
  Deserializer: () => reading().Deserializer,
  Serializer: () => writing().Serializer,
  deserialize: () => reading().deserialize,
  serialize: () => writing().serialize,
});
