package org.jumpsweep.kernel;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * The (1+1) EA of Buzdalov's generic-onell on OneMax. That project is not published as a library,
 * so it is called by reflection, once a run, in the form that Scala specialises for ints.
 */
public class OnellBenchmark {
  private static final String ONELL = "ru.ifmo.onell.";

  static boolean isPresent() {
    return OnellBenchmark.class.getResource("/ru/ifmo/onell/Optimizer.class") != null;
  }

  @Benchmark
  public void onell(Workload work, Workload.Count count) throws ReflectiveOperationException {
    Object ea = call("algorithm.OnePlusOneEA", "Standard", null);
    Object oneMax =
        Class.forName(ONELL + "problem.OneMax")
            .getConstructor(int.class)
            .newInstance(work.cell.n());
    Object loggers = Class.forName(ONELL + "IterationLogger$").getField("MODULE$").get(null);
    Method optimize =
        Stream.of(ea.getClass().getMethods())
            .filter(method -> method.getName().equals("optimize$mIIc$sp"))
            .findFirst()
            .orElseThrow();
    Object[] arguments = {
      oneMax,
      call("IterationLogger$", "dummyLogger$mIc$sp", loggers),
      call("HasDeltaOperations", "forInt", null),
      call("HasIndividualOperations", "forBooleanArray", null)
    };
    count.evaluations += (Long) optimize.invoke(ea, arguments);
  }

  private static Object call(String type, String method, @Nullable Object target)
      throws ReflectiveOperationException {
    return Class.forName(ONELL + type).getMethod(method).invoke(target);
  }
}
