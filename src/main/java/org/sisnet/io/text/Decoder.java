package org.sisnet.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes text in UTF-8, UTF-16 or Windows-1252. It turns every kind of line end into {@code \n}, and drops byte-order
 * marks.
 *
 * <p>A file is read as UTF-8 until a byte is not valid UTF-8, however late that comes. If everything before that byte
 * was ASCII, the decoder switches to Windows-1252, and nothing has been misread. Libraries that detect encodings were
 * not used because they decide from the first bytes alone.
 */
final class Decoder extends Reader {
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private CharsetDecoder decoder;
    private boolean ended;
    private boolean ascii = true;
    private boolean afterReturn;
    private boolean legacy;
    private long lines;

    Decoder(BufferedInputStream in) throws IOException {
        this.in = in;
        this.decoder = guess(Unpacker.start(in)).newDecoder();
    }

    private static Charset guess(String start) {
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        // Without a byte-order mark, UTF-16 is recognised by a zero in every other byte.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length() / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Whether the text turned out to be Windows-1252. */
    boolean isLegacy() {
        return legacy;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void fill() throws IOException {
        bytes.compact();
        int read = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        normalise();
        if (result.isError()) {
            if (!ascii || !decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new IOException(
                        "line " + (lines + 1) + " is not valid " + decoder.charset() + "; save the file as UTF-8");
            }
            decoder = Charset.forName("windows-1252").newDecoder();
            legacy = true;
        }
    }

    private void normalise() throws IOException {
        char[] text = chars.array();
        int kept = 0;
        for (int i = 0; i < chars.position(); i++) {
            char c = text[i];
            boolean secondHalf = c == '\n' && afterReturn;
            afterReturn = c == '\r';
            if (c >= 0x80 || c < ' ') {
                ascii &= c < 0x80;
                // Byte-order marks also stand in the middle of files that were joined, and DOS ended a file with
                // Ctrl-Z.
                if (secondHalf || c == '\ufeff' || c == '\u200b' || c == 0x1a) {
                    continue;
                }
                if (c == 0) {
                    throw new IOException("it is not text: line " + (lines + 1) + " holds a zero byte");
                }
                c = c == '\r' ? '\n' : c == '\u00a0' || c == '\u202f' ? ' ' : c;
                lines += c == '\n' ? 1 : 0;
            }
            text[kept++] = c;
        }
        chars.position(0).limit(kept);
    }

    @Override
    public void close() {
        // Whoever opened the stream closes it.
    }
}
