package org.sisnet.io.store;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.FileSupport;
import org.sisnet.io.text.Text;

/** A file that is written whole or not at all, with its record {@code FILE.meta.json} beside it. */
public final class OutputFile {
    /** The content of a file. */
    @FunctionalInterface
    public interface Body {
        /** Writes the content. A writer put around the stream must be flushed or closed. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** The longest chain of symbolic links that is followed, as in Linux. */
    private static final int MAX_LINKS = 40;

    private final Path name;
    private final Path file;

    /** The paths that the record is written to. A device or a pipe has none, and is written directly. */
    private final List<Path> records;

    private OutputFile(Path name, Path file, List<Path> records) {
        this.name = name;
        this.file = file;
        this.records = records;
    }

    /** Checks that the target and its record can be written, and that neither is one of the inputs. */
    public static OutputFile prepare(Path target, Collection<Path> inputs) {
        try {
            Path file = follow(target);
            if (isDescriptor(file) || isSpecial(file)) {
                check(target, file, inputs);
                return new OutputFile(target, file, List.of());
            }
            checkReplaceable(target, file, inputs);
            List<Path> records = new ArrayList<>(List.of(follow(recordOf(target))));
            // If the target is a link, the file behind it may have its own record, which must be updated too.
            Path other = follow(recordOf(file));
            if (!records.contains(other) && Files.exists(other)) {
                records.add(other);
            }
            for (Path record : records) {
                if (record.equals(file) || isDescriptor(record) || isSpecial(record)) {
                    throw cannotWrite(recordOf(target), "it is not a file of its own; remove it");
                }
                checkReplaceable(recordOf(target), record, inputs);
            }
            return new OutputFile(target, file, records);
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /** Whether it is a regular file, and so has a record. */
    public boolean hasRecord() {
        return !records.isEmpty();
    }

    /** The file that is written, once symbolic links are followed. */
    public Path path() {
        return file;
    }

    /** Writes the file alone. A record left by an earlier file of this name is removed. */
    public void write(Body body) {
        store(body, null);
    }

    /** Writes the file and its record. The old record is deleted first, so it never stands beside the new file. */
    public void write(Body body, Metadata metadata) {
        store(body, metadata);
    }

    private void store(Body body, @Nullable Metadata metadata) {
        try {
            if (records.isEmpty()) {
                stream(body);
            } else {
                replace(body, metadata);
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private void replace(Body body, @Nullable Metadata metadata) throws IOException {
        try (TemporaryFiles staging = new TemporaryFiles()) {
            MessageDigest digest = FileSupport.sha256();
            staging.stage(file, out -> body.writeTo(new DigestOutputStream(out, digest)));
            if (metadata != null) {
                String sha256 = FileSupport.hex(digest);
                for (Path record : records) {
                    staging.stage(record, out -> metadata.writeTo(out, sha256));
                }
            }
            staging.commit(records);
        }
    }

    private void stream(Body body) throws IOException {
        if (isDescriptor(file) && (file.endsWith("1") || file.endsWith("2"))) {
            // Reopening a redirected stream would lose the shell's position in it, so it is used and left open.
            OutputStream out = new BufferedOutputStream(
                    new FileOutputStream(file.endsWith("1") ? FileDescriptor.out : FileDescriptor.err));
            body.writeTo(out);
            out.flush();
            return;
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND))) {
            body.writeTo(out);
        }
    }

    static Path recordOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".meta.json");
    }

    /** Follows symbolic links to the real path of a file, which need not exist yet. */
    private static Path follow(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            Path folder = path.getParent();
            if (folder == null || Files.isDirectory(path)) {
                throw cannotWrite(name, "it is a folder; name a file");
            }
            if (!Files.isDirectory(folder)) {
                throw cannotWrite(name, "the folder " + folder + " does not exist; create it first");
            }
            path = folder.toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw cannotWrite(name, "its symbolic links form a loop");
    }

    /** Whether a real path names an open stream, as /dev/stdout does even when it is redirected to a file. */
    private static boolean isDescriptor(Path file) {
        return file.toString().matches("/(dev|proc/.+)/fd/\\d+");
    }

    private static boolean isSpecial(Path file) throws IOException {
        try {
            return Files.readAttributes(file, BasicFileAttributes.class).isOther();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static void check(Path name, Path file, Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw cannotWrite(name, "it would overwrite the input " + input + "; choose another name");
            }
        }
        if (Files.exists(file) && !isDescriptor(file) && !Files.isWritable(file)) {
            throw cannotWrite(name, "it is read-only");
        }
    }

    private static void checkReplaceable(Path name, Path file, Collection<Path> inputs) throws IOException {
        check(name, file, inputs);
        // A trial file is created, since permissions show neither quotas nor what a network file system allows.
        try (TemporaryFiles trial = new TemporaryFiles()) {
            trial.create(file);
        }
    }

    private static InputException cannotWrite(Path name, String reason) {
        return new InputException(Text.visible("cannot write " + name + ": " + reason));
    }

    private static InputException failure(Path name, IOException cause) {
        return new InputException(Text.visible("cannot write " + name + ": " + FileSupport.reason(cause)), cause);
    }
}
