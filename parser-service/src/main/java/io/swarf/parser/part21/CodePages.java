package io.swarf.parser.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the code page of raw bytes that are not UTF-8. The standard forbids them, so a file never says. General
 * detectors need far more text than a few part names, so each candidate is scored by whether its reading is made of
 * that language's everyday characters, and of the words that CAD systems put in names. Only names can come out wrong.
 */
final class CodePages {
    private static final int LARGEST_SAMPLE = 4096;
    private static final String WESTERN = "windows-1252";

    /** A two-byte code page: its range of everyday characters, and characters of usual part and feature names. */
    private record EastAsian(String charset, int firstCommon, int lastCommon, String usual) {}

    private static final List<EastAsian> EAST_ASIAN = List.of(
            new EastAsian("GBK", 0xB0A1, 0xD7F9, "零件实体拉伸切除圆角倒孔装配板轴座盖支架螺旋转阵列镜像输入基法兰底壳齿轮钢铝"),
            new EastAsian("x-windows-950", 0xA440, 0xC67E, "零件實體伸長填料除圓角導孔組合板軸座蓋支架螺旋轉複製排列鏡射輸入底殼齒輪鋼鋁"),
            new EastAsian("windows-31j", 0x8140, 0x9872, "部品押出しボディソリッドスカトフィレ面取り穴板軸台金具組立ブラケプー"),
            new EastAsian("x-windows-949", 0xB0A1, 0xC8FE, "파트부품솔리드바디돌출컷필렛모따기구멍보스판축브래킷라켓조립체본플레이"));

    private CodePages() {}

    static Charset guess(byte[] text) {
        byte[] sample = new byte[LARGEST_SAMPLE + 2];
        int length = 0;
        int high = 0;
        for (int p = 1; p < text.length - 1 && length < LARGEST_SAMPLE; p++) {
            boolean near = text[p] < 0 || text[p - 1] < 0 || text[p + 1] < 0;
            if (near && text[p] != '\n' && text[p] != '\r') {
                sample[length++] = text[p];
                high += text[p] < 0 ? 1 : 0;
            }
        }
        while (length >= LARGEST_SAMPLE / 2 && sample[length - 1] < 0) {
            length--;
        }
        Charset best = orLatin1(WESTERN);
        double bestScore = westernScore(sample, length);
        for (EastAsian page : EAST_ASIAN) {
            double score = score(page, sample, length);
            if (score > bestScore) {
                best = Charset.forName(page.charset());
                bestScore = score;
            }
        }
        return cyrillicScore(sample, length, high) > bestScore ? orLatin1("windows-1251") : best;
    }

    /** Accented letters and signs stand alone, or two together within a word; East Asian bytes come in runs. */
    private static double westernScore(byte[] sample, int length) {
        int runs = 0;
        int plausible = 0;
        for (int start = 0; start < length; start++) {
            if (sample[start] < 0 && (start == 0 || sample[start - 1] >= 0)) {
                int end = start;
                boolean printable = true;
                for (; end < length && sample[end] < 0; end++) {
                    printable &= (sample[end] & 0xFF) >= 0xA0;
                }
                boolean inWord = (start > 0 && Lexer.isLetter(sample[start - 1])) || Lexer.isLetter(sample[end]);
                runs++;
                plausible += printable && (end - start == 1 || (end - start == 2 && inWord)) ? 1 : 0;
            }
        }
        return (double) plausible / Math.max(1, runs);
    }

    /** Cyrillic words are runs of letters, mostly small ones, which lie where East Asian pages have rare characters. */
    private static double cyrillicScore(byte[] sample, int length, int high) {
        int small = 0;
        for (int i = 1; i < length; i++) {
            if ((sample[i] & 0xFF) >= 0xE0 && (sample[i - 1] & 0xFF) >= 0xC0) {
                small++;
            }
        }
        return high < 4 ? 0 : 1.25 * small / high;
    }

    private static double score(EastAsian page, byte[] sample, int length) {
        Charset charset = orLatin1(page.charset());
        String decoded = charset.equals(StandardCharsets.ISO_8859_1) ? null : decode(sample, length, charset);
        if (decoded == null) {
            return 0;
        }
        double total = 0;
        int count = 0;
        for (int i = 0; i < decoded.length(); i++) {
            char c = decoded.charAt(i);
            if (c >= 0x80) {
                byte[] bytes = String.valueOf(c).getBytes(charset);
                int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
                total += code >= page.firstCommon() && code <= page.lastCommon() ? 0.9 : 0;
                total += page.usual().indexOf(c) >= 0 ? 1 : 0;
                count++;
            }
        }
        return total / Math.max(1, count);
    }

    /** Null where the bytes are not valid in the charset. */
    static @Nullable String decode(byte[] bytes, int length, Charset charset) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length))
                    .toString();
        } catch (CharacterCodingException invalid) {
            return null;
        }
    }

    /** A trimmed Java runtime may lack the charset. */
    static Charset orLatin1(String name) {
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
    }
}
