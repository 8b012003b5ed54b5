package org.ellipsisjs.testrunner.coverage;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.host.module.EntryPoint;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Coverage;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.syntax.tree.ProgramSyntax;

/** {@code binding:coverage}. Each test file has an engine of its own, and so its own counters. */
public final class CoverageBinding implements Coverage {
  private static final class Recording {
    final List<FileCounts> files = new ArrayList<>();
    Object isWanted = Undefined.INSTANCE;

    static Recording current() {
      return Agent.current().state(Recording.class, Recording::new);
    }
  }

  private CoverageBinding() {}

  public static void install(HostBinding binding) {
    binding.procedure(
        "start",
        call -> {
          Recording.current().isWanted = call.value(0);
          Agent.current().shared().setCoverage(new CoverageBinding());
        });
    binding.procedure("parse", call -> EntryPoint.checkFile(call.string(0)));
    binding.function(
        "counts", call -> Recording.current().files.stream().map(FileCounts::toData).toList());
  }

  @Override
  public boolean includes(Source source) {
    if (source.isInternal() || source.getPath() == null) {
      return false;
    }
    Object isWanted = Recording.current().isWanted;
    return isWanted != Undefined.INSTANCE
        && Conversions.toBoolean(HostValues.call(isWanted, source.getPath()));
  }

  @Override
  public Counters countersFor(Source source, ProgramSyntax program) {
    FileCounts file = new FileCounts(source);
    new CountedPlaces(file, source.getCharacters().toString()).findIn(program);
    Recording.current().files.add(file);
    return file.counters;
  }
}
