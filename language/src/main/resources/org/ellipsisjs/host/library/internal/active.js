'use strict';
// How many things of each kind keep the loop alive, for `process.getActiveResourcesInfo`.

module.exports = { FSReqCallback: 0, ProcessWrap: 0, Timeout: 0, Immediate: 0 };
