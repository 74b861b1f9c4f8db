package org.milepost.tools.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.tools.data.Network.Junction;
import org.milepost.tools.data.Network.Road;

class NetworkReaderTest {
    private static final String EDGES = "source,target,weight,name\n7,9000000000,1.5,Rua São João\n9000000000,7,20,\n";
    private static final Network EXPECTED = new Network(
            List.of(new Junction(7L, null, null), new Junction(9_000_000_000L, null, null)),
            List.of(new Road(0, 1, 1.5, "Rua São João"), new Road(1, 0, 20, null)));

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                EDGES,
                EDGES.strip(),
                EDGES.replace("\n", "\r\n"),
                EDGES.replace("\n", "\r"),
                EDGES.replace(',', '\t'),
                EDGES.replace(',', ';'),
                "sep=;\n" + EDGES.replace(',', ';').replace('.', ','),
                EDGES.replace(",", " , "),
                EDGES.replace("source,target", "\"Source\",TARGET"),
                EDGES.replace("\n", "\n\n,,,\n"),
                EDGES.replace("\n", ",\n"),
                EDGES.replace("ã", "a\u0303"),
                EDGES.replace("\n7,", "\n7\0,"),
                "```csv\n" + EDGES + "```\n",
                "\"Roads, as of May\n\n" + EDGES);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsEverySpellingAlike(String text) throws IOException {
        assertThat(readEdges(text)).isEqualTo(EXPECTED);
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutByteOrderMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Files.writeString(folder.resolve("edges.csv"), mark + EDGES, Charset.forName(charset));
            assertThat(read()).isEqualTo(EXPECTED);
        }
    }

    @Test
    void saysWhenItAssumesWindows1252() throws IOException {
        Files.writeString(folder.resolve("edges.csv"), EDGES, Charset.forName("windows-1252"));

        assertThat(read()).isEqualTo(EXPECTED);
        assertThat(notices).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void refusesAMixOfEncodings() throws IOException {
        Path file = Files.writeString(folder.resolve("edges.csv"), EDGES);
        Files.writeString(file, "7,7,1,Allée\n", Charset.forName("windows-1252"), StandardOpenOption.APPEND);

        assertThatThrownBy(this::read).hasMessageContaining("line 4: this line is not UTF-8");
    }

    @Test
    void saysWhenAMarkCouldGroupThousands() throws IOException {
        assertThat(readEdges("source;target;weight\n1;2;1.250\n").roads()).containsExactly(new Road(0, 1, 1.25, null));
        assertThat(notices).singleElement().asString().contains("1.250", "thousands");
    }

    @Test
    void saysWhenThereAreNoWeights() throws IOException {
        assertThat(readEdges("source,target,wieght\n1,2,5\n").roads()).containsExactly(new Road(0, 1, 1, null));
        assertThat(notices).singleElement().asString().contains("no weight column", "wieght");
    }

    @Test
    void readsGzipAndNoticesWhenItIsCutShort() throws IOException {
        Path file = folder.resolve("edges.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(EDGES.getBytes(UTF_8));
        }
        assertThat(read()).isEqualTo(EXPECTED);

        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
        assertThatThrownBy(this::read).hasMessageContainingAll("edges.csv.gz", "cut short");
    }

    @Test
    void keepsIdsAsTextUnlessAllArePlainNumbers() throws IOException {
        assertThat(readEdges("source,target\n7,007\n").junctions())
                .extracting(Junction::id)
                .containsExactly("7", "007");
        assertThat(notices).anyMatch(notice -> notice.contains("'007'"));
    }

    @Test
    void readsNamesPositionsAndLoneNodes() throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "ID;Lon;Lat;Name\n1;7,5;-43,25;Quay\n2;;;\n3;;;Island\n");

        assertThat(readEdges("source,target\n2,1\n").junctions())
                .containsExactly(
                        new Junction(1L, "Quay", Positions.geographic(7.5, -43.25)),
                        new Junction(2L, null, null),
                        new Junction(3L, "Island", null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lat,long", "Latitude_deg,Longitude_deg", "Lat (°),Lng (°)", "decimalLatitude,decimalLongitude"})
    void readsOtherNamesOfDegreesAndLongitudesUpTo360(String names) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "id," + names + "\n1,5,190.5\n");

        assertThat(readEdges("source,target\n1,1\n").junctions())
                .containsExactly(new Junction(1L, null, Positions.geographic(-169.5, 5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"easting,northing", "stop_lat,stop_lon", "geometry,location"})
    void saysWhenItLeavesOutAPosition(String names) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "id," + names + "\n1,5,6\n");

        assertThat(readEdges("source,target,weight\n1,1,1\n").junctions())
                .containsExactly(new Junction(1L, null, null));
        assertThat(notices).singleElement().asString().contains(names.replace(",", ", "), "--longitude");
    }

    static Stream<Arguments> badEdges() {
        String header = "source,target,weight\n";
        return Stream.of(
                arguments("", "edges.csv: the file is empty"),
                arguments(header, "edges.csv: there are no rows"),
                arguments("from,to\n1,2\n", "line 1: the file begins 'from,to'"),
                arguments("source,target,weight,Weight\n1,2,3,4\n", "line 1: two columns are named 'weight'"),
                arguments("Title\n" + header + "\n1,2,3\n2,3,12 km\n", "line 5: the weight '12 km' is not a number"),
                arguments(header + "1,2,NaN\n", "line 2: the weight 'NaN' is not a number"),
                arguments(header + "1,2,1e999\n", "line 2: the weight '1e999' is too large"),
                arguments(header + "1,2,-3\n", "line 2: the weight '-3' is negative"),
                arguments(header + "1,2\n", "line 2: the weight is empty"),
                arguments(header + "1,2,3,5\n", "line 2: the row has 4 cells"),
                arguments(header + "1,2,\"1,250\"\n", "line 2: the weight '1,250' has a comma"),
                arguments(header + "1,2,3\n\"2,3,4\n", "line 3: a quoted cell does not end"),
                arguments(header + "3.61867E+09,2,3\n", "line 2: the source '3.61867E+09' was rounded"),
                arguments("source;target;weight\n1;2;0,5\n2;1;1.250\n", "line 3: the weight '1.250' has another"));
    }

    @ParameterizedTest
    @MethodSource("badEdges")
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> readEdges(text))
                .isInstanceOf(BadDataException.class)
                .hasMessageContainingAll("edges.csv", message);
    }

    static Stream<Arguments> badNodes() {
        return Stream.of(
                arguments("id\n1\n", "edges.csv, line 2: the target '2' is not in nodes.csv"),
                arguments("id\n1\n2\n1\n", "nodes.csv, line 4: the id '1' is on an earlier line"),
                arguments("id,lon,lat\n1,5,95\n", "nodes.csv, line 2: longitude 5 and latitude 95"),
                arguments("id\n", "nodes.csv: there are no rows"),
                arguments("id\n1.0\n2.0\n", "'1' is not in nodes.csv, whose first id is '1.0'"),
                arguments("id,lat,lnog\n1,5,6\n", "is known as the longitude. Name it with --longitude"),
                arguments("id,lon,lat\n1,5,\n", "nodes.csv, line 2: the lat is empty"));
    }

    @ParameterizedTest
    @MethodSource("badNodes")
    void checksTheNodes(String text, String message) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), text);

        assertThatThrownBy(() -> readEdges("source,target\n1,2\n")).hasMessageContaining(message);
    }

    @Test
    void needsExactlyOneEdgesFile() throws IOException {
        assertThatThrownBy(this::read).hasMessageContaining("no edges.csv");

        Files.createFile(folder.resolve("edges.csv.gz"));
        assertThatThrownBy(() -> readEdges(EDGES)).hasMessageContaining("both edges.csv and edges.csv.gz");
    }

    @Test
    void readsARealNetwork() throws IOException {
        Path monaco = Path.of(System.getProperty("milepost.data", ""), "osm-monaco");
        assumeTrue(Files.isDirectory(monaco), "No data at " + monaco);

        Network network = NetworkReader.read(monaco, notices::add);

        assertThat(network.junctions()).hasSize(574).allMatch(junction -> junction.location() != null);
        assertThat(network.roads()).hasSize(1065);
        assertThat(notices).isEmpty();
    }

    private Network readEdges(String text) throws IOException {
        Files.writeString(folder.resolve("edges.csv"), text);
        return read();
    }

    private Network read() throws IOException {
        return NetworkReader.read(folder, notices::add);
    }
}
