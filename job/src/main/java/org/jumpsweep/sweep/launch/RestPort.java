package org.jumpsweep.sweep.launch;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.deploy.rest.CreateSubmissionResponse;
import org.apache.spark.deploy.rest.RestSubmissionClient;
import org.apache.spark.deploy.rest.SubmissionStatusResponse;
import org.apache.spark.deploy.rest.SubmitRestConnectionException;
import org.apache.spark.deploy.rest.SubmitRestProtocolResponse;
import scala.jdk.javaapi.CollectionConverters;

/** A standalone master's REST port, through which spark-submit would not wait for the driver. */
final class RestPort {
  static final String ENABLED = "spark.master.rest.enabled";

  private static final Set<String> ENDED = Set.of("FINISHED", "KILLED", "FAILED", "ERROR");
  private static final int POLL_MILLIS = 2000;

  private final String master;

  RestPort(String master) {
    Sessions.callThisHostLoopback();
    this.master = master;
  }

  /** Sites set {@link #ENABLED} for their master's sake, so the URL may name its other port. */
  boolean answers() {
    try {
      new RestSubmissionClient(master).requestSubmissionStatus("none", /* quiet= */ true);
      return true;
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      if (e instanceof SubmitRestConnectionException) {
        return false;
      }
      throw e;
    }
  }

  /** Starts a driver, waits for its end, and returns its last state. */
  String run(
      String jar,
      String mainClass,
      List<String> arguments,
      Map<String, String> settings,
      Runnable onSignal)
      throws InterruptedException {
    RestSubmissionClient client = new RestSubmissionClient(master);
    SubmitRestProtocolResponse answer =
        client.createSubmission(
            client.constructSubmitRequest(
                jar,
                mainClass,
                arguments.toArray(String[]::new),
                scala(settings),
                scala(SubmitEnvironment.ofStandaloneDriver())));
    if (!(answer instanceof CreateSubmissionResponse created && created.success())) {
      throw new IllegalStateException("The master refused the job: " + answer.message());
    }
    Thread hook = new Thread(onSignal);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      String state = state(created.submissionId());
      for (; !ENDED.contains(state); state = state(created.submissionId())) {
        Thread.sleep(POLL_MILLIS);
      }
      return "%s ended as %s".formatted(created.submissionId(), state);
    } finally {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  private String state(String driver) {
    String lost =
        "The master no longer tells of %s, which may go on. `jumpsweep status` tells how far it is"
            .formatted(driver);
    SubmitRestProtocolResponse answer;
    try {
      // A client that has once missed a master never asks it again.
      answer = new RestSubmissionClient(master).requestSubmissionStatus(driver, /* quiet= */ true);
    } catch (Exception e) {
      throw new IllegalStateException(lost, e);
    }
    if (answer instanceof SubmissionStatusResponse status && status.success()) {
      return status.driverState();
    }
    throw new IllegalStateException(lost);
  }

  private static scala.collection.immutable.Map<String, String> scala(Map<String, String> map) {
    return scala.collection.immutable.Map.from(CollectionConverters.asScala(map));
  }
}
