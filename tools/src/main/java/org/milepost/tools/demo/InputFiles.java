package org.milepost.tools.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.milepost.tools.data.CsvFile;
import org.milepost.tools.data.Hints;
import org.milepost.tools.data.NetworkReader;

/** The files that a path on the command line stands for. There are edges, fixes or both. */
record InputFiles(Optional<Path> edges, Optional<Path> nodes, Optional<Path> fixes, Optional<Path> entities) {
    static InputFiles at(Path input, Hints hints) throws IOException {
        if (Files.isRegularFile(input)) {
            return around(input, Optional.empty(), Optional.empty(), hints);
        }
        if (!Files.isDirectory(input)) {
            throw new IOException(input + ": there is no such file or folder. Give a CSV file, or a folder of them.");
        }
        Optional<Path> edges = CsvFile.find(input, "edges");
        Optional<Path> nodes = CsvFile.find(input, "nodes");
        Optional<Path> fixes = CsvFile.find(input, "fixes");
        Optional<Path> entities = CsvFile.find(input, "entities");
        if (edges.isPresent() || fixes.isPresent()) {
            return new InputFiles(edges, nodes, fixes, entities);
        }
        List<Path> others = new ArrayList<>(CsvFile.list(input));
        nodes.ifPresent(others::remove);
        entities.ifPresent(others::remove);
        if (others.isEmpty()) {
            throw new IOException(input + ": it holds neither edges.csv nor fixes.csv, gzipped or not. Add edges.csv"
                    + " with columns source, target, weight, or fixes.csv with columns entity, time, x, y.");
        }
        if (others.size() > 1) {
            throw new IOException(input + ": it holds "
                    + others.stream().map(Path::getFileName).toList()
                    + ", but neither edges.csv nor fixes.csv. Give the file to read instead of the folder.");
        }
        return around(others.get(0), nodes, entities, hints);
    }

    private static InputFiles around(Path file, Optional<Path> nodes, Optional<Path> entities, Hints hints)
            throws IOException {
        boolean namedEdges = file.getFileName().toString().matches("(?i)edges\\.csv(\\.gz)?");
        return (namedEdges || NetworkReader.holdsEdges(file, hints))
                ? new InputFiles(Optional.of(file), nodes, Optional.empty(), Optional.empty())
                : new InputFiles(Optional.empty(), Optional.empty(), Optional.of(file), entities);
    }
}
