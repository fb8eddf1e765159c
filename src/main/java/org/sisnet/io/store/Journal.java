package org.sisnet.io.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;
import org.sisnet.io.text.FileSupport;
import org.sisnet.io.text.Text;
import org.sisnet.table.Column;

/**
 * The file {@code FILE.journal}, which holds the finished pieces of a run and locks its output against other runs.
 *
 * <p>The first line names the format. Each entry after it consists of a length, a CRC-32C checksum and the bytes. The
 * first entry is the heading, and the others are pieces. In format 2, an entry may also name the release that computed
 * the pieces after it. Reading stops at the first damaged entry, and drops the rest. An embedded database could do the
 * same, but would slow the program's start.
 */
public final class Journal implements AutoCloseable {
    /** Writes at the channel's position. Tests put a failing disk here. */
    @FunctionalInterface
    interface Disk {
        void write(FileChannel channel, ByteBuffer bytes) throws IOException;
    }

    private static final int FORMAT_VERSION = 2;
    private static final String TITLE = "sisnet journal ";
    private static final byte[] FIRST_LINE = firstLine(FORMAT_VERSION);
    private static final Pattern ANY_FIRST_LINE = Pattern.compile(TITLE + "[1-9][\\d\n]");

    /** The bytes of an entry's length and checksum. */
    private static final int ENTRY_HEADER_BYTES = 2 * Integer.BYTES;

    private static final int READ_BUFFER_BYTES = 1 << 16;

    /** An entry that starts with this value, in place of a piece's number, names a release. */
    private static final int RELEASE_ENTRY = -1;

    /**
     * The time between forced writes to disk. An entry survives the death of the process as soon as it is written, but
     * survives a power cut only once it has been forced.
     */
    private static final long NANOS_BETWEEN_SYNCS = 5_000_000_000L;

    private final Path path;
    private final FileChannel channel;
    private final Disk disk;
    private @Nullable JournalHeading heading;
    private String version = "";
    private List<Column> columns = List.of();
    private boolean holdsWork;
    private boolean deleted;
    private long synced = System.nanoTime();
    private @Nullable IOException failure;

    private Journal(Path path, FileChannel channel, Disk disk) {
        this.path = path;
        this.channel = channel;
        this.disk = disk;
    }

    /** Opens or creates the journal of an output, and refuses if another run has it open. */
    public static Journal open(Path output) {
        return open(output, FileChannel::write);
    }

    public static Journal open(Path output, Disk disk) {
        Path path = pathOf(output);
        try {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
                throw notAJournal(path);
            }
            FileChannel channel = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            try {
                if (!lock(path, channel)) {
                    throw new InputException(Text.visible(
                            "another run is writing " + output + "; wait for it, or choose another --output"));
                }
                Journal journal = new Journal(path, channel, disk);
                journal.inspect();
                return journal;
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /**
     * Returns the heading of an output's journal, or null if it holds no work. Call this before {@link #open}, because
     * closing this second channel would release the lock.
     */
    public static @Nullable JournalHeading peek(Path output) {
        Path path = pathOf(output);
        if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            return null;
        }
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            Journal journal = new Journal(path, channel, FileChannel::write);
            journal.inspect();
            return journal.holdsWork() ? journal.heading() : null;
        } catch (IOException reportedOnOpening) {
            return null;
        }
    }

    private static Path pathOf(Path output) {
        return output.resolveSibling(output.getFileName() + ".journal");
    }

    private static byte[] firstLine(int format) {
        return (TITLE + format + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** Locks the file, and checks that it is still the one at the path: a run that just ended may have deleted it. */
    private static boolean lock(Path path, FileChannel channel) throws IOException {
        try {
            Object opened =
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return tryLock(channel)
                    && Objects.equals(
                            opened,
                            Files.readAttributes(path, BasicFileAttributes.class)
                                    .fileKey());
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException noLocks) {
            // Some cluster file systems have no locks, so the run goes on without one.
            return true;
        }
    }

    private void inspect() throws IOException {
        Entries entries = new Entries();
        DataInputStream first = entries.next();
        if (first != null) {
            heading = JournalHeading.read(first);
            holdsWork = entries.next() != null;
        }
    }

    /**
     * Reads the entries through the locked channel, because closing any other channel to the file would release a POSIX
     * lock.
     */
    private final class Entries {
        private final DataInputStream in;
        private final long size;
        private long end = FIRST_LINE.length;

        Entries() throws IOException {
            size = channel.size();
            in = new DataInputStream(
                    new BufferedInputStream(Channels.newInputStream(channel.position(0)), READ_BUFFER_BYTES));
            byte[] start = in.readNBytes(FIRST_LINE.length);
            // A power cut can leave zeros where the bytes were to go.
            if (!Arrays.equals(start, Arrays.copyOf(FIRST_LINE, start.length))
                    && !Arrays.equals(start, firstLine(1))
                    && !Arrays.equals(start, new byte[start.length])) {
                throw ANY_FIRST_LINE
                                .matcher(new String(start, StandardCharsets.US_ASCII))
                                .matches()
                        ? new InputException(Text.visible(path + " has a newer format than version " + FORMAT_VERSION
                                + "; go on with the later sisnet that wrote it, or choose another --output"))
                        : notAJournal(path);
            }
        }

        /** Returns the next entry, or null at the end of the file or at an entry that is incomplete or damaged. */
        @Nullable
        DataInputStream next() throws IOException {
            if (size - end < ENTRY_HEADER_BYTES) {
                return null;
            }
            int length = in.readInt();
            int checksum = in.readInt();
            if (length <= 0 || length > size - end - ENTRY_HEADER_BYTES) {
                return null;
            }
            byte[] bytes = in.readNBytes(length);
            if (checksum(bytes) != checksum) {
                return null;
            }
            end += ENTRY_HEADER_BYTES + length;
            return new DataInputStream(new ByteArrayInputStream(bytes));
        }
    }

    public Path path() {
        return path;
    }

    /** Whether it holds at least one piece. */
    public synchronized boolean holdsWork() {
        return holdsWork;
    }

    /** Returns the heading, which identifies the run. Call it only if the journal holds work. */
    public synchronized JournalHeading heading() {
        return Objects.requireNonNull(heading);
    }

    /**
     * Passes each stored piece to the reader, and prepares to append after the last. A journal of format 1 is
     * relabelled as format 2, so that the older release that began it cannot misread what is appended.
     */
    public synchronized void replay(Consumer<StoredAnswer> reader) {
        try {
            Entries entries = new Entries();
            entries.next();
            version = heading == null ? "" : heading.version();
            for (DataInputStream entry = entries.next(); entry != null; entry = entries.next()) {
                int number = entry.readInt();
                if (number == RELEASE_ENTRY) {
                    version = entry.readUTF();
                } else {
                    StoredAnswer piece = StoredAnswer.read(number, version, entry, columns);
                    columns = piece.table().columns();
                    reader.accept(piece);
                }
            }
            channel.position(0);
            write(ByteBuffer.wrap(FIRST_LINE));
            channel.truncate(entries.end).position(entries.end).force(false);
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /** Empties the journal, and writes the heading of a new run. */
    public synchronized void restart(JournalHeading owner) {
        try {
            channel.truncate(0).position(0);
            holdsWork = false;
            heading = owner;
            version = owner.version();
            columns = List.of();
            write(ByteBuffer.wrap(FIRST_LINE));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            owner.writeTo(new DataOutputStream(bytes));
            writeEntry(bytes.toByteArray());
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /**
     * Adds a piece. Once a write has failed, every later call fails too, because nothing after an incomplete entry
     * could be read.
     */
    public synchronized void append(StoredAnswer piece) {
        if (failure != null) {
            throw cannotWrite(path, failure);
        }
        try {
            if (!piece.version().equals(version)) {
                writeRelease(piece.version());
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            piece.writeTo(new DataOutputStream(bytes), columns);
            writeEntry(bytes.toByteArray());
            columns = piece.table().columns();
            holdsWork = true;
            if (System.nanoTime() - synced > NANOS_BETWEEN_SYNCS) {
                channel.force(false);
                synced = System.nanoTime();
            }
        } catch (IOException e) {
            failure = e;
            throw cannotWrite(path, e);
        }
    }

    private void writeRelease(String release) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(RELEASE_ENTRY);
        out.writeUTF(release);
        writeEntry(bytes.toByteArray());
        version = release;
    }

    private void writeEntry(byte[] bytes) throws IOException {
        write(ByteBuffer.allocate(ENTRY_HEADER_BYTES + bytes.length)
                .putInt(bytes.length)
                .putInt(checksum(bytes))
                .put(bytes)
                .flip());
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            disk.write(channel, bytes);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    /** Deletes the journal. Call it once the output has been written. */
    public synchronized void delete() {
        try {
            if (!deleted) {
                deleted = true;
                Files.deleteIfExists(path);
            }
        } catch (IOException ignored) {
            // The output is already complete, so a journal that is left behind does no harm.
        }
    }

    /** Deletes the journal if it holds no work, and returns whether it still exists. */
    public synchronized boolean keepIfUseful() {
        if (!holdsWork) {
            delete();
        }
        return !deleted;
    }

    /** Releases the lock. */
    @Override
    public synchronized void close() {
        keepIfUseful();
        try {
            channel.close();
        } catch (IOException ignored) {
            // Entries that did not reach the disk are computed again.
        }
    }

    private static InputException notAJournal(Path path) {
        return new InputException(
                Text.visible(path + " is not a journal of sisnet; move it away, or choose another --output"));
    }

    private static InputException cannotWrite(Path path, IOException cause) {
        return new InputException(Text.visible("cannot write " + path + ": " + FileSupport.reason(cause)), cause);
    }
}
