package org.sisnet.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sisnet.InputException;

/** Finds the text to read in a file: all of it, or the one member of an archive that is meant. */
final class Members {
    /** The members that hold no data: descriptions, and the hidden files that macOS and Windows leave in folders. */
    private static final String NO_DATA = "(?is)(.*/)?(__MACOSX/.*|(readme|licen[cs]e|meta\\.|\\.)[^/]*|thumbs\\.db)";

    /** Parts of the files of Excel and LibreOffice, which are zip archives. */
    private static final Set<String> WORKBOOK_PARTS =
            Set.of("xl/workbook.xml", "xl/workbook.bin", "META-INF/manifest.xml");

    private static final int TAR_MAGIC_AT = 257;
    private static final int MAX_LISTED = 30;

    /** Reads unpacked bytes to their end. */
    interface Parser<T> {
        T parse(@Nullable String member, BufferedInputStream bytes) throws IOException;
    }

    private Members() {}

    /**
     * Parses a file, or the member {@code wanted} of an archive. That is the member's path, or an ending of the path
     * that only one member has.
     */
    static <T> T read(InputStream file, @Nullable String wanted, Parser<T> parser) throws IOException {
        Unpacker unpacker = new Unpacker(file);
        BufferedInputStream in = unpacker.open(unpacker.stored());
        String kind = archiveKind(in);
        if (kind == null && wanted != null) {
            throw new IOException("--member picks a file in a zip or tar archive, and this is neither; leave it out");
        }
        T value = kind == null
                ? parser.parse(null, in)
                : choose(new Archive(kind, in, unpacker), wanted == null ? null : plain(wanted), unpacker, parser);
        // Reading to the end completes the file's SHA-256, and makes the decompressor verify its own checksum.
        in.transferTo(OutputStream.nullOutputStream());
        unpacker.stored().transferTo(OutputStream.nullOutputStream());
        return value;
    }

    private static @Nullable String archiveKind(BufferedInputStream in) throws IOException {
        String start = Unpacker.start(in);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return "zip";
        }
        return start.startsWith("ustar", TAR_MAGIC_AT) && start.indexOf(0) >= 0 ? "tar" : null;
    }

    private static String plain(String path) {
        return path.startsWith("./") ? path.substring(2) : path;
    }

    /**
     * Parses the wanted member. An archive is read in one pass, so a member is parsed when it is met. Its result or its
     * failure is held back until the rest of the archive shows that it was the right one.
     */
    private static <T> T choose(Archive archive, @Nullable String wanted, Unpacker unpacker, Parser<T> parser)
            throws IOException {
        List<String> data = new ArrayList<>();
        List<String> fitting = new ArrayList<>();
        Supplier<T> outcome = null;
        for (String path = archive.next(); path != null; path = archive.next()) {
            String name = plain(path);
            if (WORKBOOK_PARTS.contains(name)) {
                throw new IOException("it is a spreadsheet (xlsx or ods); save the sheet as CSV");
            }
            boolean isData = !name.matches(NO_DATA);
            if (isData) {
                data.add(name);
            }
            if (name.equals(wanted) || (isData && (wanted == null || name.endsWith("/" + wanted)))) {
                if (fitting.isEmpty() || name.equals(wanted)) {
                    outcome = attempt(name, archive.content(), unpacker, parser);
                }
                fitting.add(name);
            }
        }
        if (!data.isEmpty() && data.stream().allMatch(name -> name.endsWith(".npy"))) {
            throw new IOException("it is a NumPy archive (npz); export a sparse matrix with scipy.io.mmwrite, or an"
                    + " array with numpy.savetxt");
        }
        if (outcome == null) {
            throw new IOException(
                    data.isEmpty()
                            ? "the archive holds no file of data"
                            : "the archive has no member '" + Text.visible(String.valueOf(wanted)) + "'; it holds "
                                    + listed(data));
        }
        if (fitting.size() > 1
                && fitting.stream().filter(name -> name.equals(wanted)).count() != 1) {
            throw new IOException(
                    fitting.stream().distinct().count() == 1
                            ? "the archive holds " + listed(fitting.subList(0, 1)) + " more than once; unpack it first"
                            : "the archive holds several files; unpack one, or pick a network with --member NAME: "
                                    + listed(fitting));
        }
        return outcome.get();
    }

    private static <T> Supplier<T> attempt(String name, InputStream content, Unpacker unpacker, Parser<T> parser) {
        try {
            BufferedInputStream in = unpacker.open(content);
            if (archiveKind(in) != null) {
                throw new IOException("it is an archive or a spreadsheet within an archive; unpack the outer one");
            }
            T value = parser.parse(name, in);
            return () -> value;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        } catch (IOException e) {
            return failure(name, e);
        } catch (UncheckedIOException e) {
            return failure(
                    name,
                    new IOException(e.getCause() == null ? "" : e.getCause().getMessage(), e));
        }
    }

    private static <T> Supplier<T> failure(String name, IOException cause) {
        return () -> {
            throw new UncheckedIOException(
                    new IOException("member " + Text.visible(name) + ": " + cause.getMessage(), cause));
        };
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MAX_LISTED).map(Text::visible).collect(Collectors.joining(", "))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
    }
}
