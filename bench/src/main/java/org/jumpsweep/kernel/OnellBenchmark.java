package org.jumpsweep.kernel;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ollga.HeavyOllga;
import org.jumpsweep.algorithm.ollga.Ollga;
import org.jumpsweep.kernel.sampler.Zipf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Buzdalov's generic-onell: local search and the (1+1) EA on OneMax, and the heavy-tailed (1+(λ,λ))
 * GA on any function. That project is not published as a library, so it is called by reflection, in
 * the form that Scala specialises for ints.
 */
public class OnellBenchmark {
  private static final String GA = "algorithm.OnePlusLambdaLambdaGA";

  static boolean isPresent() {
    return OnellBenchmark.class.getResource("/ru/ifmo/onell/Optimizer.class") != null;
  }

  /** What is looked up once, since that takes longer than a short run. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init") // JMH calls find first.
  public static class Peer {
    private Object optimizer;
    private Method optimize;
    private Object[] arguments;
    private @Nullable HeavyRuns heavy;

    @Setup
    public void find(Workload work) throws ReflectiveOperationException {
      Object fitness = type("problem.OneMax").getConstructor(int.class).newInstance(work.cell.n());
      if (HeavyTail.isOn(work.cell)) {
        heavy = new HeavyRuns(work.cell);
        optimizer = heavy.optimizer();
        fitness = heavy.fitness(fitness);
      } else {
        boolean isRls = work.cell.algorithm().name().equals("rls");
        optimizer = call("algorithm.OnePlusOneEA", isRls ? "RLS" : "Standard", null);
      }
      optimize =
          Stream.of(optimizer.getClass().getMethods())
              .filter(method -> method.getName().equals("optimize$mIIc$sp"))
              .findFirst()
              .orElseThrow();
      arguments =
          new Object[] {
            fitness,
            call("IterationLogger$", "dummyLogger$mIc$sp", singleton("IterationLogger$")),
            call("HasDeltaOperations", "forInt", null),
            call("HasIndividualOperations", "forBooleanArray", null)
          };
    }
  }

  @Benchmark
  public void onell(Peer peer, Workload work, Workload.Count count)
      throws ReflectiveOperationException {
    if (peer.heavy != null) {
      peer.heavy.left = work.budget;
    }
    count.evaluations += (Long) peer.optimize.invoke(peer.optimizer, peer.arguments);
  }

  /**
   * The parameters and the function of the GA. They pass through proxies, which costs little beside
   * the √n flips of a mutant.
   */
  private static final class HeavyRuns {
    private final Cell cell;
    private final RandomStream random;

    /** Of the present run's budget. */
    private long left;

    HeavyRuns(Cell cell) {
      this.cell = cell;
      random = new RandomStream(cell, 1);
    }

    Object optimizer() throws ReflectiveOperationException {
      Zipf strengths = HeavyTail.strengths(cell);
      Zipf offspring =
          new Zipf(HeavyOllga.OFFSPRING_BETA.number(cell), (int) Ollga.OFFSPRING.number(cell));
      Method binomial =
          type("distribution.BinomialDistribution").getMethod("standard", int.class, double.class);
      Method sample = type("distribution.IntegerDistribution").getMethod("sample", Random.class);
      var parameters = type(GA + "$IterationParameters").getConstructors()[0];
      Object controller =
          proxy(
              GA + "$ParameterController",
              (self, method, arguments) -> {
                if (method.getName().equals("receiveFeedback")) {
                  return left -= (Long) arguments[0];
                }
                int lambda = offspring.next(random);
                double rate = Math.sqrt((double) strengths.next(random) / cell.n());
                Object flips = sample.invoke(binomial.invoke(null, cell.n(), rate), arguments[0]);
                return parameters.newInstance(
                    lambda, lambda, flips, binomial.invoke(null, flips, rate));
              });
      return type(GA)
          .getConstructors()[0]
          .newInstance(
              proxy(GA + "$ParameterControllerCreator", (self, method, arguments) -> controller),
              singleton(GA + "$BehaviorForGoodMutant$IgnoreExistence$"),
              type(GA + "$CompatibilityOptions").getConstructor(boolean.class).newInstance(true));
    }

    /** OneMax counts the ones, and the cell's function compares them. */
    Object fitness(Object oneMax) throws ClassNotFoundException {
      Landscape landscape = Landscape.of(cell);
      int n = cell.n();
      return proxy(
          "Fitness",
          (self, method, ones) ->
              switch (method.getName()) {
                case "compare$mcI$sp" ->
                    landscape.rank(n - (Integer) ones[0]) - landscape.rank(n - (Integer) ones[1]);
                case "isOptimalFitness$mcI$sp" ->
                    left <= 0 || landscape.isOptimum(n - (Integer) ones[0]);
                default -> method.invoke(oneMax, ones);
              });
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("ru.ifmo.onell." + name);
  }

  private static Object singleton(String type) throws ReflectiveOperationException {
    return type(type).getField("MODULE$").get(null);
  }

  private static Object proxy(String type, InvocationHandler handler)
      throws ClassNotFoundException {
    return Proxy.newProxyInstance(
        OnellBenchmark.class.getClassLoader(), new Class<?>[] {type(type)}, handler);
  }

  private static Object call(String type, String method, @Nullable Object target)
      throws ReflectiveOperationException {
    return type(type).getMethod(method).invoke(target);
  }
}
