package org.sisnet.cli.slurm;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sisnet.io.text.ShellQuoting;

/** The two batch scripts of a sweep. Text from the user appears only as quoted words, never in a comment. */
record SlurmScripts(SlurmOptions options, SlurmFolder folder) {
    /**
     * These variables choose Java's flags and its encoding. The scripts set them again, because a cluster may not pass
     * the environment on to its jobs.
     */
    private static final List<String> EXPORTED_VARIABLES = List.of("SISNET_JAVA_OPTS", "LC_ALL");

    /** The main class is named by a string, because a reference to it would make a cycle between the packages. */
    private static final String MAIN_CLASS = "org.sisnet.cli.Main";

    String task() {
        return preamble("Computes one shard of a sweep, or continues it.")
                + """
                task=$SLURM_ARRAY_TASK_ID
                exec %s %s \\
                  --shard "$task/%s" --resume --threads %s --output %s
                """.formatted(
                                launcher(),
                                ShellQuoting.join(options.question()),
                                options.tasks(),
                                options.threads() == null ? "\"${SLURM_CPUS_PER_TASK:-1}\"" : options.threads(),
                                inFolder(folder.shard("$task")));
    }

    String merge() {
        return preamble("Merges the shards of a sweep, or names the tasks that did not finish.")
                + """
                set --
                failed=0
                task=1
                while [ "$task" -le %s ]; do
                  shard=%s
                  log=%s
                  set -- "$@" "$shard"
                  if [ ! -f "$shard" ] || [ ! -f "$shard.meta.json" ]; then
                    # A task that Slurm stops says so after Slurm has given the reason.
                    last=$(grep -sv '^sisnet: interrupted' "$log" | tail -n 1)
                    printf 'sisnet: task %%s did not finish: %%s\\n' "$task" "${last:-its log gives no reason}" >&2
                    failed=1
                  fi
                  task=$((task + 1))
                done
                if [ "$failed" = 1 ]; then
                  echo 'sisnet: nothing was merged; run the same sisnet command again to submit only these tasks' >&2
                  exit 1
                fi
                exec %s merge "$@" %s
                """.formatted(
                                options.tasks(),
                                inFolder(folder.shard("$task")),
                                inFolder(folder.taskLog("$task")),
                                launcher(),
                                ShellQuoting.join(options.presentation()));
    }

    private String preamble(String purpose) {
        StringBuilder text = new StringBuilder("#!/bin/sh\n# " + purpose + "\nset -fu\n");
        text.append("cd " + ShellQuoting.quote(Path.of("").toAbsolutePath().toString()) + " || exit 2\n");
        // The script sets JAVA_HOME, because a node's PATH may lead to another Java or to none. The user's own value is
        // preferred, because it may be a link that still works after Java is upgraded.
        String given = System.getenv().getOrDefault("JAVA_HOME", "");
        String home = given.isEmpty() ? System.getProperty("java.home", "") : given;
        text.append("export JAVA_HOME=" + ShellQuoting.quote(home) + "\n");
        for (String name : EXPORTED_VARIABLES) {
            String value = System.getenv(name);
            if (value != null) {
                text.append("export " + name + "=" + ShellQuoting.quote(value) + "\n");
            }
        }
        return text + "folder=" + ShellQuoting.quote(folder.path().toString()) + "\n";
    }

    private static String inFolder(Path file) {
        return "\"$folder/" + file.getFileName() + "\"";
    }

    /** The shell words that start this same sisnet. */
    private static String launcher() {
        String launcher = System.getProperty("sisnet.launcher");
        if (launcher != null) {
            return ShellQuoting.quote(Path.of(launcher).toAbsolutePath().toString());
        }
        String classPath = Arrays.stream(
                        System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return ShellQuoting.quote(System.getProperty("java.home") + "/bin/java") + " ${SISNET_JAVA_OPTS:-} "
                + ShellQuoting.join(List.of("-cp", classPath, MAIN_CLASS));
    }
}
