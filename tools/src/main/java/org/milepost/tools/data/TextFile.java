package org.milepost.tools.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A text file, gzipped or not, whose compression and encoding are told from its bytes rather than its name. */
record TextFile(Path path, Charset charset) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    /** Reads the file through once, so that damage shows before any row is used. */
    static TextFile inspect(Path path, Consumer<String> notices) throws IOException {
        try {
            Charset charset = unicodeForm(path);
            if (decodes(path, charset)) {
                return new TextFile(path, charset);
            }
            if (!charset.equals(UTF_8) || !decodes(path, WINDOWS_1252)) {
                throw new BadDataException(path, "this is not valid " + charset + " text. Save it as UTF-8.");
            }
            refuseMixedEncodings(path);
            notices.accept(
                    path + " is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.");
            return new TextFile(path, WINDOWS_1252);
        } catch (ZipException | EOFException e) {
            throw new BadDataException(path, "the gzip data is damaged or cut short. Copy or compress it again.");
        } catch (AccessDeniedException e) {
            throw new BadDataException(path, "permission denied. Make the file readable.");
        }
    }

    /** Opens the text after any byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(path), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Goes by the byte-order mark, or else by the zero bytes that pad a first ASCII character. */
    private static Charset unicodeForm(Path path) throws IOException {
        byte[] head;
        try (InputStream in = bytes(path)) {
            head = in.readNBytes(4);
        }
        if (head.length < 4) {
            return UTF_8;
        }
        if (head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
            throw new BadDataException(path, "this is a zip archive or a workbook, not text. Export it as CSV.");
        }
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)) {
            return UTF_16BE;
        }
        if (head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE)) {
            return UTF_16LE;
        }
        return UTF_8;
    }

    /** Reading a UTF-8 file as Windows-1252 for the sake of one stray byte would garble all its other accents. */
    private static void refuseMixedEncodings(Path path) throws IOException {
        boolean hasUtf8Accents = false;
        long firstBadLine = 0;
        try (BufferedReader reader = new TextFile(path, UTF_8).open()) {
            long number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                if (line.indexOf(UNDECODABLE) < 0) {
                    hasUtf8Accents |= line.chars().anyMatch(character -> character > Byte.MAX_VALUE);
                } else if (firstBadLine == 0) {
                    firstBadLine = number;
                }
            }
        }
        if (hasUtf8Accents) {
            throw new BadDataException(
                    path, firstBadLine, "this line is not UTF-8, though others are. Retype it and save as UTF-8.");
        }
    }

    private static boolean decodes(Path path, Charset charset) throws IOException {
        try (Reader strict = new InputStreamReader(bytes(path), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static InputStream bytes(Path path) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        try {
            in.mark(2);
            boolean gzipped = (in.read() | (in.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
