package org.jumpsweep.store.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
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
    return new LeaseOwner(
        host, String.join(" ", host, boot(), pidNamespace()), process.pid(), startOf(process));
  }

  static Optional<LeaseOwner> decode(byte[] bytes) {
    return JsonFiles.parse(bytes).map(LeaseOwner::of);
  }

  private static LeaseOwner of(JsonNode node) {
    return new LeaseOwner(
        node.path("host").asText(),
        node.path("machine").asText(),
        node.path("pid").asLong(),
        node.path("started").asLong());
  }

  public byte[] encode() {
    return JsonFiles.newObject()
        .put("host", host)
        .put("machine", machine)
        .put("pid", pid)
        .put("started", started)
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  boolean isOnThisMachine() {
    return machine.equals(SELF.machine);
  }

  /** Whether the process, which must be on this machine, still exists. */
  boolean isAlive() {
    return ProcessHandle.of(pid)
        .filter(process -> Math.abs(startOf(process) - started) <= START_TOLERANCE_SECONDS)
        // A killed process stays listed until its parent has waited for it.
        .filter(process -> !text("/proc/" + pid + "/status").orElse("").contains("State:\tZ"))
        .isPresent();
  }

  @Override
  public String toString() {
    return "process " + pid + " on " + host;
  }

  private static long startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  /** Two hosts may have one name, and the first namespace has one number on all of them. */
  private static String boot() {
    return text("/proc/sys/kernel/random/boot_id").map(String::strip).orElseGet(LeaseOwner::cards);
  }

  /** Outside Linux, its network cards tell a host from its namesake. */
  private static String cards() {
    try {
      List<String> addresses = new ArrayList<>();
      for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
        addresses.add(Arrays.toString(card.getHardwareAddress()));
      }
      return JsonFiles.hash(addresses.stream().sorted().distinct().toList().toString());
    } catch (IOException e) {
      return UUID.randomUUID().toString();
    }
  }

  /** Containers may share a host name without seeing each other's processes. */
  private static String pidNamespace() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString();
    } catch (IOException e) {
      return "";
    }
  }

  private static Optional<String> text(String file) {
    try {
      return Optional.of(Files.readString(Path.of(file)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
