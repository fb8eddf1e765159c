package org.sisnet.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Decompresses gzip, bzip2 and xz, which it recognises by their first bytes. It refuses a file that unpacks to more
 * than the limits allow.
 */
final class Unpacker {
    static final long MAX_BYTES = 32L << 30;

    /**
     * A file may unpack to this many times its packed size, or to {@link #FREE_BYTES} if that is more. Real edge lists
     * expand less than 30 times.
     */
    static final long MAX_EXPANSION = 200;

    static final long FREE_BYTES = 64L << 20;

    /** The most layers of compression. There may be two, because some web servers gzip a packed file again. */
    static final int MAX_LAYERS = 2;

    /** Room for the dictionary of {@code xz -9}, which has 64 MB. */
    static final int MAX_XZ_MEGABYTES = 128;

    private static final int BUFFER = 1 << 16;
    private static final int START = 512;
    private static final String FROM_MATLAB = "a MATLAB file; export its matrix A with [i,j] = find(A);"
            + " writematrix([size(A) nnz(A); i j ones(size(i))], 'network.mtx', 'FileType', 'text', 'Delimiter', ' ')";
    private static final Map<String, String> NOT_READ = Map.of(
            "\320\317\21\340", "an Excel workbook (xls); save the sheet as CSV",
            "MATLAB 5.0 MAT-file", FROM_MATLAB,
            "MATLAB 7.3 MAT-file", FROM_MATLAB,
            "\223NUMPY", "a NumPy array (npy); export it with numpy.savetxt",
            "\211HDF", "an HDF5 file; export the data as CSV",
            "7z\274\257", "a 7z archive; unpack it first",
            "Rar!\32", "a RAR archive; unpack it first",
            "(\265/\375", "packed with zstd; unpack it first");

    /** Opens a library's decompressor. That may already fail, since it may read a header at once. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** A fault whose message is meant for the user. The libraries' own messages are not, and get replaced. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private final Counted file;

    Unpacker(InputStream file) {
        this.file = new Counted(file, null);
    }

    /** The bytes as they are stored. */
    InputStream stored() {
        return file;
    }

    /** The file or one of its members, without its layers of compression. */
    BufferedInputStream open(InputStream packed) throws IOException {
        BufferedInputStream in = new BufferedInputStream(packed, BUFFER);
        for (int layers = 0; ; layers++) {
            InputStream inner = withoutLayer(in);
            if (inner == null) {
                break;
            }
            if (layers == MAX_LAYERS) {
                throw new Refusal("it is compressed more than twice; unpack it first", null);
            }
            in = new BufferedInputStream(inner, BUFFER);
        }
        String start = start(in);
        for (Map.Entry<String, String> kind : NOT_READ.entrySet()) {
            if (start.startsWith(kind.getKey())) {
                throw new Refusal("it is " + kind.getValue(), null);
            }
        }
        return in;
    }

    private @Nullable InputStream withoutLayer(BufferedInputStream in) throws IOException {
        String start = start(in);
        if (start.startsWith("\37\213")) {
            return unpacked("gzip", () -> new GZIPInputStream(in, BUFFER));
        }
        // In bzip2, "BZh" and a digit are followed by the signature of a first block, or by that of the end if it is
        // empty.
        if (start.startsWith("BZh") && (start.startsWith("1AY&SY", 4) || start.startsWith("\27rE8P", 4))) {
            return unpacked("bzip2", () -> Libraries.bzip2(in));
        }
        return start.startsWith("\3757zXZ") ? unpacked("xz", () -> Libraries.xz(in)) : null;
    }

    /** The stream that a library unpacks, wrapped so that it keeps to the limits and reports faults in plain words. */
    InputStream unpacked(String packing, Opener opener) throws Refusal {
        try {
            return new Counted(opener.open(), packing);
        } catch (IOException | RuntimeException e) {
            throw damaged(packing, e);
        }
    }

    static Refusal damaged(String packing, Exception cause) {
        for (Throwable fault = cause; fault != null; fault = fault.getCause()) {
            if (fault instanceof Refusal refusal) {
                return refusal;
            }
        }
        return new Refusal(
                packing.equals("xz") && Libraries.lacksMemory(cause)
                        ? "its xz dictionary passes the limit of " + MAX_XZ_MEGABYTES + " MB; unpack it first"
                        : "the " + packing + " data is damaged or cut short",
                cause);
    }

    /** The first bytes of a stream, as one character each. This does not consume them. */
    static String start(BufferedInputStream in) throws IOException {
        in.mark(START);
        byte[] bytes = in.readNBytes(START);
        in.reset();
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /**
     * The calls into the bzip2 and xz libraries. They have a class of their own so that only a file that needs those
     * libraries loads them.
     */
    private static final class Libraries {
        static InputStream bzip2(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
        }

        static InputStream xz(InputStream in) throws IOException {
            return new XZInputStream(in, MAX_XZ_MEGABYTES << 10);
        }

        static boolean lacksMemory(Exception fault) {
            return fault instanceof MemoryLimitException;
        }
    }

    /**
     * A stream that sends every read and every skip through {@link #read(byte[], int, int)}, so that a subclass sees
     * each byte there.
     */
    abstract static class Filter extends InputStream {
        @Override
        public abstract int read(byte[] bytes, int offset, int length) throws IOException;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }
    }

    private final class Counted extends Filter {
        private final InputStream in;
        private final @Nullable String packing;
        private long count;

        Counted(InputStream in, @Nullable String packing) {
            this.in = in;
            this.packing = packing;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read;
            try {
                read = in.read(bytes, offset, length);
            } catch (IOException | RuntimeException e) {
                if (packing == null) {
                    throw e;
                }
                throw damaged(packing, e);
            }
            count += Math.max(read, 0);
            if (count > MAX_BYTES) {
                throw new Refusal("it passes the limit of " + (MAX_BYTES >> 30) + " GB", null);
            }
            if (count > FREE_BYTES && count > MAX_EXPANSION * file.count) {
                throw new Refusal(
                        "it expands past the limit of " + MAX_EXPANSION + " times its size; if it is real data, unpack"
                                + " it first",
                        null);
            }
            return read;
        }

        /**
         * Always claims that a byte is available. GZIPInputStream reads a second gzip stream after the first only if
         * one is, and a pipe may not have received it yet.
         */
        @Override
        public int available() {
            return 1;
        }
    }
}
