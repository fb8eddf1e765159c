package org.sisnet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launchers in a small project, with shell scripts in the place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /** The "jar" is the sources joined. It is noisy and reads its standard input, as Maven may. */
    private static final String MAVEN = """
            echo noise; cat >/dev/null; echo build >>builds; sleep 0.1
            [ ! -e broken ] || exit 1
            for word; do case $word in -Dbuild.folder=*) out=${word#*=};; esac; done
            mkdir -p "$out"; cat my\\ project/src/main/* >"$out/sisnet-cli.jar"
            """;

    /** Prints the jar, the arguments and the standard input. Its training run fails. */
    private static final String JAVA = """
            case $* in *-version) echo 'openjdk version "25.0.1"' >&2; exit;; *ArchiveClasses*) echo no; exit 1;; esac
            printf '%s\\n' "$@" >arguments
            while [ "$1" != -jar ]; do shift; done
            cat "$2"; shift 2; printf '[%s]' "$@"; cat
            """;

    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void createProject() throws IOException {
        project = folder.resolve("my project");
        Files.createDirectories(project.resolve("src/main"));
        Files.createDirectories(project.resolve("scripts"));
        Files.createDirectories(folder.resolve("bin"));
        Files.writeString(project.resolve("pom.xml"), "");
        Files.writeString(project.resolve("src/main/a"), "A");
        Files.copy(Path.of("scripts/sisnet"), project.resolve("scripts/sisnet"));
        Files.copy(Path.of("scripts/launcher.bash"), project.resolve("scripts/launcher.bash"));
        Files.createSymbolicLink(folder.resolve("bin/sisnet"), Path.of("../my project/scripts/sisnet"));
        tool("mvn", MAVEN);
        tool("java", JAVA);
        tool("javac", "");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process start() throws IOException {
        return start(Map.of());
    }

    private Process start(Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "bin/sisnet", "x y", "*")
                .directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve("input"), "in").toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().keySet().removeIf(name -> name.startsWith("SLURM_"));
        builder.environment().putAll(variables);
        return builder.start();
    }

    private static Result finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }

    @Test
    void twoStartsBuildOnceAndKeepTheirStreams() throws Exception {
        for (Process process : List.of(start(), start())) {
            assertThat(finish(process).out()).isEqualTo("A[x y][*]in");
        }
        assertThat(finish(start())).isEqualTo(new Result(0, "A[x y][*]in", ""));
        assertThat(folder.resolve("builds")).hasContent("build");
    }

    @Test
    void rebuildsWhenASourceIsAddedReplacedOrDeleted() throws Exception {
        assertThat(finish(start()).out()).startsWith("A[");
        Path added = Files.writeString(project.resolve("src/main/b"), "B");
        assertThat(finish(start()).out()).startsWith("AB[");
        Files.setLastModifiedTime(Files.writeString(added, "C"), FileTime.fromMillis(0));
        assertThat(finish(start()).out()).startsWith("AC[");
        Files.delete(added);
        assertThat(finish(start()).out()).startsWith("A[");
    }

    @Test
    void aFailedBuildDoesNotRunTheOldJar() throws Exception {
        assertThat(finish(start()).status()).isZero();
        Files.writeString(project.resolve("pom.xml"), "changed");
        Files.createFile(folder.resolve("broken"));
        Result result = finish(start());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("noise", "the build failed");
        assertThat(project.resolve("target/launcher/lock")).doesNotExist();
    }

    @Test
    void namesAnOldOrMissingJava() throws Exception {
        assertNamesOldAndMissingJava();
    }

    private void assertNamesOldAndMissingJava() throws Exception {
        tool("java", "echo 'java version \"1.8.0_292\"' >&2");
        assertThat(finish(start()).err()).contains("is Java 8", "JDK 25");
        Files.delete(folder.resolve("bin/java"));
        assertThat(finish(start()).err()).contains("no Java in JAVA_HOME");
    }

    private String flagsWith(Map<String, String> variables) throws Exception {
        assertThat(finish(start(variables)).status()).isZero();
        return Files.readString(folder.resolve("arguments"));
    }

    @Test
    void bothLaunchersKeepToSlurmsMemory() throws Exception {
        assertThat(flagsWith(Map.of("SLURM_MEM_PER_NODE", "1024"))).contains("-XX:MaxRAM=1024m");
        install();
        assertThat(flagsWith(Map.of("SLURM_MEM_PER_CPU", "500", "SLURM_CPUS_PER_TASK", "3")))
                .contains("-XX:MaxRAM=1500m");
        assertThat(flagsWith(Map.of("SLURM_MEM_PER_CPU", "500"))).contains("-XX:MaxRAM=500m");
        assertThat(flagsWith(Map.of("SLURM_MEM_PER_NODE", "0"))).doesNotContain("MaxRAM=");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRealJavaStartsInALimitedAddressSpaceAndComplainsOnStandardError() throws Exception {
        install();
        Path limit = Files.writeString(folder.resolve("limit"), "ulimit -v 3000000");
        String home = System.getProperty("java.home");
        // With --version, Java starts and then ends without running the jar.
        new JarOutputStream(Files.newOutputStream(project.resolve("lib/sisnet-cli.jar")), new Manifest()).close();
        Result started =
                finish(start(Map.of("BASH_ENV", limit.toString(), "JAVA_HOME", home, "SISNET_JAVA_OPTS", "--version")));
        assertThat(started.status()).as(started.err()).isZero();
        Result failed =
                finish(start(Map.of("BASH_ENV", limit.toString(), "JAVA_HOME", home, "SISNET_JAVA_OPTS", "-Xmx8g")));
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("heap");
    }

    /** Lays the project out as the archive does, and points the link at its launcher. */
    private void install() throws IOException {
        Path lib = Files.createDirectories(project.resolve("lib"));
        Path launcher = Files.createDirectories(project.resolve("bin")).resolve("sisnet");
        Files.copy(Path.of("src/dist/bin/sisnet"), launcher);
        Files.copy(Path.of("scripts/launcher.bash"), lib.resolve("launcher.bash"));
        Files.writeString(lib.resolve("sisnet-cli.jar"), "installed");
        Files.delete(folder.resolve("bin/sisnet"));
        Files.createSymbolicLink(folder.resolve("bin/sisnet"), launcher);
    }

    @Test
    void bothLaunchersGiveJavaTheirOwnPath() throws Exception {
        String flag = "-Dsisnet.launcher=" + project.toRealPath();
        assertThat(finish(start()).status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("arguments"))).contains(flag + "/scripts/sisnet");
        install();
        assertThat(finish(start())).isEqualTo(new Result(0, "installed[x y][*]in", ""));
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .contains(flag + "/bin/sisnet", "-Dsisnet.terminal.out=false");
    }

    @Test
    void theInstalledLauncherNamesWhatIsMissing() throws Exception {
        install();
        assertNamesOldAndMissingJava();
        Files.delete(project.resolve("lib/sisnet-cli.jar"));
        assertThat(finish(start()).err()).contains("install again");
    }
}
