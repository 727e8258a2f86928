package org.circuitroots.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shaded jar, as spark-submit runs it. */
class SubmitIT {
    private static final String JAR =
            Path.of("target/circuitroots-spark-1.0.0-all.jar").toAbsolutePath().toString();

    @TempDir
    Path directory;

    private Process start(List<String> submit, String master, List<String> scan) throws IOException {
        List<String> command = new ArrayList<>(Local.plus(submit, "--master", master));
        Local.SETTINGS.forEach((name, value) -> command.addAll(List.of("--conf", name + "=" + value)));
        command.add(JAR);
        command.addAll(Local.plus(scan, "--partitions", 16, "--output", directory.resolve("out")));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "localhost",
                        "SPARK_HOME",
                        System.getProperty("spark.home", ""),
                        "SPARK_SCALA_VERSION",
                        "2.13"));
        return builder.start();
    }

    private void assertRowsOfScan(Process job, List<String> scan) throws Exception {
        try {
            assertTrue(job.waitFor(5, TimeUnit.MINUTES));
        } finally {
            job.destroy();
        }
        assertEquals(0, job.exitValue(), Files.readString(directory.resolve("log")));
        assertEquals(Local.scan(scan), Local.joined(directory.resolve("out")));
    }

    /** The model and the exact method need the libraries that are shaded. */
    @Test
    void theJarNeedsNothingButSpark() throws Exception {
        List<String> scan = List.of(
                Path.of("../../examples/switch.ant").toAbsolutePath().toString(),
                "--vary",
                "signal=0.001:0.1:log",
                "--samples",
                "40",
                "--method",
                "dense");
        List<String> java = Local.plus(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                (Object[]) System.getProperty("spark.options").split(" "));
        List<String> submit = Local.plus(
                java, "-cp", Files.readString(Path.of("target/libraries.txt")), "org.apache.spark.deploy.SparkSubmit");
        assertRowsOfScan(start(submit, "local[2]", scan), scan);
        assertFalse(Local.joined(directory.resolve("out")).contains("undetermined"));
    }

    /** It needs an installed Spark, whose master and workers serve status pages on the loopback address. */
    @Test
    void theRowsSurviveTheLossOfAnExecutor() throws Exception {
        assumeTrue(System.getProperty("spark.home") != null, "-Dspark.home is not given");
        List<String> scan =
                List.of("-e", Local.TOGGLE, "--vary", "b=1:100:log", "--vary", "c=1:100:log", "--samples", "200000");
        Process job =
                start(List.of(System.getProperty("spark.home") + "/bin/spark-submit"), "local-cluster[2,1,1024]", scan);
        while (job.isAlive() && !hasWrittenAPart()) {
            Thread.sleep(100);
        }
        List<ProcessHandle> executors = job.descendants().toList();
        assertEquals(2, executors.size());
        executors.get(0).destroyForcibly();
        assertRowsOfScan(job, scan);
        assertTrue(Files.readString(directory.resolve("log")).contains("Lost executor"));
    }

    private boolean hasWrittenAPart() {
        String[] tasks = directory.resolve("out/_temporary/0").toFile().list();
        return tasks != null && Stream.of(tasks).anyMatch(name -> name.startsWith("task_"));
    }
}
