package org.jumpsweep.store.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.commons.io.function.IOSupplier;
import org.jumpsweep.store.files.JsonFiles;

/**
 * The process that holds a lease.
 *
 * @param machine equal for two processes if they can see each other's ids
 * @param started when the process began, in epoch seconds, since ids are reused; 0 if unknown
 */
public record LeaseOwner(String host, String machine, long pid, long started) {
  /** Two JVMs derive a process's start from the boot time, which is rounded. */
  private static final long START_TOLERANCE_SECONDS = 5;

  public static final LeaseOwner SELF = self();

  private static LeaseOwner self() {
    // The JVM's name is "pid@host".
    String host = ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");
    ProcessHandle process = ProcessHandle.current();
    return new LeaseOwner(host, machine(host), process.pid(), startOf(process));
  }

  static Optional<LeaseOwner> decode(byte[] bytes) {
    return JsonFiles.parse(bytes)
        .map(
            json ->
                new LeaseOwner(
                    json.path("host").asText(),
                    json.path("machine").asText(),
                    json.path("pid").asLong(),
                    json.path("started").asLong()));
  }

  public byte[] encode() {
    var json = JsonFiles.newObject().put("host", host).put("machine", machine);
    return json.put("pid", pid).put("started", started).toString().getBytes(UTF_8);
  }

  boolean isOnThisMachine() {
    return machine.equals(SELF.machine);
  }

  /** Whether the process, which must be on this machine, still exists. */
  boolean isAlive() {
    // A killed process stays listed until its parent has waited for it.
    String status = ask(() -> Files.readString(Path.of("/proc/" + pid + "/status"))).orElse("");
    return ProcessHandle.of(pid)
        .filter(process -> Math.abs(startOf(process) - started) <= START_TOLERANCE_SECONDS)
        .filter(process -> !status.contains("State:\tZ"))
        .isPresent();
  }

  @Override
  public String toString() {
    return "process " + pid + " on " + host;
  }

  private static long startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  /**
   * Two hosts may have one name, so their boots tell them apart, or outside Linux their network
   * cards. Containers may share all that, without seeing each other's processes.
   */
  private static String machine(String host) {
    String boot =
        ask(() -> Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip())
            .or(() -> ask(LeaseOwner::cards))
            .orElseGet(() -> UUID.randomUUID().toString());
    var namespace = ask(() -> Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString());
    return String.join(" ", host, boot, namespace.orElse(""));
  }

  private static String cards() throws IOException {
    Set<String> addresses = new TreeSet<>();
    for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
      addresses.add(Arrays.toString(card.getHardwareAddress()));
    }
    return JsonFiles.hash(addresses.toString());
  }

  /** Empty where the system does not tell. */
  private static Optional<String> ask(IOSupplier<String> system) {
    try {
      return Optional.of(system.get());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
