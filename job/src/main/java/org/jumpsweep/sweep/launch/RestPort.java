package org.jumpsweep.sweep.launch;

import static org.jumpsweep.sweep.launch.Submission.MAIN_CLASS;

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
record RestPort(String master) {
  static final String ENABLED = "spark.master.rest.enabled";

  private static final Set<String> ENDED = Set.of("FINISHED", "KILLED", "FAILED", "ERROR");
  private static final int POLL_MILLIS = 2000;

  RestPort {
    Sessions.callThisHostLoopback();
  }

  /** Sites set {@link #ENABLED} for their master's sake, so the URL may name its other port. */
  boolean answers() {
    try {
      ask("none");
      return true;
    } catch (SubmitRestConnectionException e) {
      return false;
    }
  }

  /** Starts a driver with these settings, waits for its end, and returns its last state. */
  String run(String jar, List<String> job, Map<String, String> settings, Runnable onSignal)
      throws InterruptedException {
    RestSubmissionClient client = new RestSubmissionClient(master);
    String[] words = job.toArray(String[]::new);
    var variables = scala(SubmitEnvironment.ofStandaloneDriver());
    var request = client.constructSubmitRequest(jar, MAIN_CLASS, words, scala(settings), variables);
    SubmitRestProtocolResponse answer = client.createSubmission(request);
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
    Exception cause = null;
    try {
      if (ask(driver) instanceof SubmissionStatusResponse status && status.success()) {
        return status.driverState();
      }
    } catch (Exception e) {
      cause = e;
    }
    throw new IllegalStateException(
        "The master no longer tells of %s, which may go on. `jumpsweep status` tells how far it is"
            .formatted(driver),
        cause);
  }

  /** A client that has once missed a master never asks it again, so each question has its own. */
  private SubmitRestProtocolResponse ask(String driver) throws SubmitRestConnectionException {
    return new RestSubmissionClient(master).requestSubmissionStatus(driver, /* quiet= */ true);
  }

  private static scala.collection.immutable.Map<String, String> scala(Map<String, String> map) {
    return scala.collection.immutable.Map.from(CollectionConverters.asScala(map));
  }
}
