package io.swarf.parser.part21;

/** Line numbers for messages. One pass notes the line at each block's start, so a file full of faults stays linear. */
final class Lines {
    private static final int BLOCK = 1024;

    private final byte[] text;
    private final int[] firstLineOfBlock;
    private int counted;

    Lines(byte[] text) {
        this.text = text;
        firstLineOfBlock = new int[text.length / BLOCK + 1];
        firstLineOfBlock[0] = 1;
    }

    int lineOf(int position) {
        int within = Math.max(0, Math.min(position, text.length));
        for (; counted < within / BLOCK; counted++) {
            firstLineOfBlock[counted + 1] = firstLineOfBlock[counted] + breaks(counted * BLOCK, (counted + 1) * BLOCK);
        }
        return firstLineOfBlock[within / BLOCK] + breaks(within / BLOCK * BLOCK, within);
    }

    private int breaks(int from, int to) {
        int count = 0;
        for (int p = from; p < to; p++) {
            int c = text[p];
            if (c <= '\r' && (c == '\n' || (c == '\r' && (p + 1 == text.length || text[p + 1] != '\n')))) {
                count++;
            }
        }
        return count;
    }
}
