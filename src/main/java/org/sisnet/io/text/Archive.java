package org.sisnet.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.sisnet.io.text.Unpacker.Refusal;

/**
 * Reads the files of a zip or tar archive in one pass, so that it may come from a pipe. It also verifies their
 * checksums, which Commons Compress does not.
 */
final class Archive {
    static final int MAX_MEMBERS = 100_000;

    private final String kind;
    private final ArchiveInputStream<?> entries;
    private final CheckedInputStream content;
    private @Nullable ArchiveEntry entry;
    private int count;

    /** The kind is "zip" or "tar". */
    Archive(String kind, InputStream in, Unpacker unpacker) throws IOException {
        InputStream whole = new EndCheck(in, kind.equals("zip"));
        ArchiveInputStream<?> opened = kind.equals("zip")
                ? new ZipArchiveInputStream(whole, "UTF-8", true, /* allowStoredEntriesWithDataDescriptor= */ true)
                : new TarArchiveInputStream(whole, TarConstants.DEFAULT_RCDSIZE, "UTF-8");
        this.kind = kind;
        this.entries = opened;
        this.content = new CheckedInputStream(unpacker.unpacked(kind, () -> opened), new CRC32());
    }

    /** The bytes of the file that {@link #next} named. */
    InputStream content() {
        return content;
    }

    /** Goes to the next file, past folders and links. Returns its path, or null after the last. */
    @Nullable
    String next() throws Refusal {
        try {
            for (ArchiveEntry next = advance(); next != null; next = advance()) {
                boolean link = next instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink());
                if (!next.isDirectory() && !link) {
                    return next.getName().replace('\\', '/');
                }
            }
            return null;
        } catch (IOException | RuntimeException e) {
            throw Unpacker.damaged(kind, e);
        }
    }

    private @Nullable ArchiveEntry advance() throws IOException {
        ArchiveEntry last = entry;
        if (last != null) {
            content.transferTo(OutputStream.nullOutputStream());
        }
        ArchiveEntry next = entries.getNextEntry();
        // A zip may state a file's checksum after its bytes, so the last file's checksum is known only now.
        if ((last instanceof ZipArchiveEntry zip
                        && zip.getCrc() != content.getChecksum().getValue())
                || (next instanceof TarArchiveEntry tar && !tar.isCheckSumOK())) {
            throw new ZipException("wrong checksum");
        }
        if (next instanceof ZipArchiveEntry && !entries.canReadEntryData(next)) {
            throw new Refusal("the zip archive is encrypted, or packed in a rare way; unpack it first", null);
        }
        if (next != null && ++count > MAX_MEMBERS) {
            throw new Refusal("it passes the limit of " + MAX_MEMBERS + " members; unpack it first", null);
        }
        content.getChecksum().reset();
        entry = next;
        return next;
    }

    /**
     * Refuses an archive that is cut short. Commons Compress would accept one that stops between two members. It stops
     * before the end of a complete tar, so reaching the end of a tar is a fault. In a zip it reads ahead, so there the
     * fault is an end without the zip's closing signature.
     */
    private static final class EndCheck extends Unpacker.Filter {
        private static final int ZIP_END_MARK = 0x504b0506;

        private final InputStream in;
        private final boolean zip;
        private int lastFour;
        private boolean marked;

        EndCheck(InputStream in, boolean zip) {
            this.in = in;
            this.zip = zip;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            for (int i = 0; zip && i < read; i++) {
                lastFour = (lastFour << Byte.SIZE) | Byte.toUnsignedInt(bytes[offset + i]);
                marked |= lastFour == ZIP_END_MARK;
            }
            if (read < 0 && !marked) {
                throw new IOException("no end mark");
            }
            return read;
        }
    }
}
