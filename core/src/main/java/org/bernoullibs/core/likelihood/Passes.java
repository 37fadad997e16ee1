package org.bernoullibs.core.likelihood;

import org.bernoullibs.core.run.Monitor;
import org.bernoullibs.core.run.Parallel;

/**
 * Runs a kernel over all rows. The rows are cut into chunks by the table's size alone, and the chunks' sums are added
 * in order, so that the number of threads never changes a bit of the result. For one caller at a time.
 */
final class Passes {
    private static final int FEWEST_BLOCKS_IN_CHUNK = 8;
    private static final int MOST_CHUNKS = 128;
    /** All chunks' sums are held at once; this many doubles bound them where categories are wide. */
    private static final int MOST_DOUBLES = 1 << 22;

    private final Rows rows;
    private final Coordinates coordinates;
    private final Monitor monitor;
    private final int blocks;
    private final int chunks;
    private final Block own;

    Passes(Rows rows, Coordinates coordinates, Monitor monitor) {
        this.rows = rows;
        this.coordinates = coordinates;
        this.monitor = monitor;
        blocks = (rows.size() + Block.SIZE - 1) / Block.SIZE;
        int slots = coordinates.columns.slots;
        int affordable = Math.max(2, Math.min(MOST_CHUNKS, MOST_DOUBLES / (16 * slots * slots)));
        chunks = Math.max(1, Math.min(affordable, blocks / FEWEST_BLOCKS_IN_CHUNK));
        own = new Block(rows, coordinates);
    }

    Sums run(Kernel kernel) {
        if (chunks == 1) {
            return chunk(kernel, own, 0);
        }
        Sums[] parts = new Sums[chunks];
        Parallel.forEachWithWorker(chunks, monitor, () -> {
            Block block = new Block(rows, coordinates);
            return chunk -> parts[chunk] = chunk(kernel, block, chunk);
        });
        for (int chunk = 1; chunk < chunks; chunk++) {
            parts[0].add(parts[chunk]);
        }
        return parts[0];
    }

    private Sums chunk(Kernel kernel, Block block, int chunk) {
        Sums sums = new Sums(coordinates.columns.slots);
        int end = (int) ((long) blocks * (chunk + 1) / chunks);
        for (int at = (int) ((long) blocks * chunk / chunks); at < end; at++) {
            monitor.checkCancelled();
            block.load(at * Block.SIZE);
            kernel.fill(block, sums);
            sums.add(block);
        }
        return sums;
    }
}
