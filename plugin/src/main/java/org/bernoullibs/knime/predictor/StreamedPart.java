package org.bernoullibs.knime.predictor;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.bernoullibs.core.table.RowFunction;
import org.bernoullibs.knime.table.AppendedCells;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.MergeOperator;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.streamable.StreamableOperatorInternals;
import org.knime.core.node.streamable.simple.SimpleStreamableOperatorInternals;

/** Predicts one part of a streamed table. Parts may run on other machines, so their warnings travel as internals. */
final class StreamedPart extends StreamableOperator {

    private static final String WARNINGS = "warnings";

    private final PartitionInfo partition;
    private final PortObjectSpec table;
    private final Function<PortObject, RowFunction> predictorOfModel;
    private List<String> warnings = List.of();

    StreamedPart(PartitionInfo partition, PortObjectSpec table, Function<PortObject, RowFunction> predictorOfModel) {
        this.partition = partition;
        this.table = table;
        this.predictorOfModel = predictorOfModel;
    }

    @Override
    public void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext exec) throws Exception {
        RowFunction predictor = predictorOfModel.apply(((PortObjectInput) inputs[0]).getPortObject());
        AppendedCells.rearranger(table, predictor)
                .createStreamableFunction(1, 0)
                .runFinal(inputs, outputs, exec);
        // A warning's count of rows holds for this part alone.
        String part = partition.getPartitionCount() == 1
                ? ""
                : "Part " + (partition.getPartitionIndex() + 1) + " of " + partition.getPartitionCount() + ": ";
        warnings = predictor.warnings().stream().map(warning -> part + warning).toList();
    }

    @Override
    public StreamableOperatorInternals saveInternals() {
        return carrying(warnings);
    }

    static List<String> warningsOf(StreamableOperatorInternals internals) {
        return List.of(
                ((SimpleStreamableOperatorInternals) internals).getConfig().getStringArray(WARNINGS, new String[0]));
    }

    private static StreamableOperatorInternals carrying(List<String> warnings) {
        SimpleStreamableOperatorInternals internals = new SimpleStreamableOperatorInternals();
        internals.getConfig().addStringArray(WARNINGS, warnings.toArray(String[]::new));
        return internals;
    }

    static final class Merger extends MergeOperator {
        @Override
        public StreamableOperatorInternals mergeFinal(StreamableOperatorInternals[] parts) {
            return carrying(Arrays.stream(parts)
                    .flatMap(part -> warningsOf(part).stream())
                    .toList());
        }
    }
}
