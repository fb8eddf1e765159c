package org.sisnet.io.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files under temporary names, and then moves them into place. Any that were not moved are deleted on closing,
 * or when the JVM exits.
 */
final class TemporaryFiles implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Map<Path, Path> temporaryOf = new LinkedHashMap<>();
    private final Thread onExit = new Thread(this::discard);
    private boolean discarded;

    TemporaryFiles() {
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Writes the content of the target to a temporary file, and forces it to disk. */
    void stage(Path target, OutputFile.Body body) throws IOException {
        Path temporary = create(target);
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            keepPermissions(target, temporary);
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
                // The body may close its stream, but the channel must stay open until it has been forced to disk.
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            body.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Creates an empty temporary file. Files.createTempFile would make it readable by its owner alone. */
    synchronized Path create(Path target) throws IOException {
        checkRunning();
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temporary = Files.createFile(target.resolveSibling(".sisnet-" + unique + ".tmp"));
        temporaryOf.put(target, temporary);
        return temporary;
    }

    /** Deletes the outdated files, then moves the staged ones into place in order. Ctrl-C waits for this. */
    synchronized void commit(List<Path> outdated) throws IOException {
        checkRunning();
        for (Path path : outdated) {
            Files.deleteIfExists(path);
        }
        for (Map.Entry<Path, Path> file : temporaryOf.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        temporaryOf.clear();
    }

    private static void keepPermissions(Path target, Path temporary) throws IOException {
        var view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            try {
                view.setPermissions(Files.getPosixFilePermissions(target));
            } catch (FileSystemException ignored) {
                // FAT and some network shares have no permissions to set.
            }
        }
    }

    private void checkRunning() throws InterruptedIOException {
        if (discarded) {
            throw new InterruptedIOException("interrupted");
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (Path temporary : temporaryOf.values()) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException ignored) {
                // An error in cleaning up must not hide the one that stopped the writing.
            }
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException ignored) {
            // The JVM is already exiting.
        }
    }
}
