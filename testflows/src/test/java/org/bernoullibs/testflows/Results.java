package org.bernoullibs.testflows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Table;
import org.bernoullibs.testflows.runner.Workflow;

/** Output tables of a workflow, kept to be compared with those of another run. */
record Results(Map<Output, Table> tables) {
    record Output(String node, int port) {}

    static List<Output> outputs(String node, Integer... ports) {
        return Stream.of(ports).map(port -> new Output(node, port)).toList();
    }

    static Results of(Workflow workflow, List<Output> outputs) {
        Map<Output, Table> tables = new LinkedHashMap<>();
        outputs.forEach(output -> tables.put(output, workflow.table(output.node(), output.port())));
        return new Results(tables);
    }

    /** Every key, text and bit. */
    void assertIdenticalIn(Workflow workflow) {
        tables.forEach((output, table) ->
                assertEquals(table, workflow.table(output.node(), output.port()), output.toString()));
    }

    /**
     * For another Java or another release, which may round differently, take other steps to the same maximum, reword a
     * note or add a column.
     */
    void assertSameNumbersIn(Workflow workflow, double relativeError) {
        tables.forEach((output, expected) -> {
            Table actual = workflow.table(output.node(), output.port());
            assertEquals(expected.rowKeys(), actual.rowKeys(), output.toString());
            for (String column : expected.columns()) {
                for (int row = 0; row < expected.size(); row++) {
                    if (expected.cell(row, column) instanceof Double number) {
                        assertEquals(
                                number,
                                actual.number(row, column),
                                relativeError * Math.max(1, Math.abs(number)),
                                output + ", " + column + ", row " + row);
                    }
                }
            }
        });
    }
}
