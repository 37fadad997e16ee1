package org.bernoullibs.testflows.examples;

import java.io.Serializable;
import org.bernoullibs.testflows.Nodes;
import org.bernoullibs.testflows.protocol.Flow;
import org.bernoullibs.testflows.protocol.Node;

/** The nodes of a stock KNIME that the examples use, with their settings. */
final class StockNodes {
    static final String BASE = "org.knime.base.node.";
    static final String CSV_READER_CHOOSER = "settings/file_selection";
    static final String CSV_WRITER_CHOOSER = "settings/file_chooser_settings";
    static final String PORT_CHOOSER = "filechooser";

    /** A test of a Row Filter. The operator is KNIME's, such as EQ or GTE; the value is a string or a double. */
    record Criterion(String column, String operator, Serializable value) {}

    private StockNodes() {}

    /** A reader that finds the columns anew on each run, from all rows: the first "<10" may come late in a file. */
    static Node csvReader(Flow flow, String label, String file) {
        return Nodes.csvReader(flow, label, file)
                .set("settings/comment_char", "")
                .set("advanced_settings/limit_data_rows_scanned", false)
                .set("advanced_settings/save_table_spec_config_Internals", false);
    }

    static Node csvWriter(Flow flow, String label, String file, Node.Port table) {
        Node writer = flow.add(label, BASE + "io.filehandling.csv.writer.CSVWriter2NodeFactory", table);
        return overwriting(writer, CSV_WRITER_CHOOSER, file);
    }

    static Node imageWriter(Flow flow, String label, String file, Node.Port image) {
        Node writer = flow.add(label, BASE + "io.filehandling.imagewriter.ImagePortWriterNodeFactory", image);
        return overwriting(writer, PORT_CHOOSER, file);
    }

    private static Node overwriting(Node writer, String chooser, String file) {
        return Nodes.inDataArea(writer, chooser, file)
                .set(chooser + "/create_missing_folders", true)
                .set(chooser + "/if_path_exists", "overwrite");
    }

    /**
     * Has a workflow variable give the file as a URL, which starts out as the data area's. The batch application
     * cannot pass a path variable, and only a URL reaches both the data area and other folders.
     */
    static Node byUrl(Flow flow, Node node, String chooser, String variable, String file) {
        String url = "knime://knime.workflow/data/" + file;
        flow.variable(variable, url);
        return node.set(chooser + "/file_system_chooser__Internals/convenience_fs_category", "CUSTOM_URL")
                .set(chooser + "/path/file_system_type", "CUSTOM_URL")
                .set(chooser + "/path/file_system_specifier", "10000")
                .set(chooser + "/path/path", url)
                .control(chooser + "/path/path", variable);
    }

    /** Keeps the rows that meet all the criteria. */
    static Node rowFilter(Flow flow, String label, Node.Port table, Criterion... criteria) {
        Node filter = flow.add(label, BASE + "preproc.filter.row3.RowFilterNodeFactory", table);
        for (int i = 0; i < criteria.length; i++) {
            String group = "predicates/" + i + "/";
            String value = group + "predicateValues/values/0/";
            boolean text = criteria[i].value() instanceof String;
            filter.put(group + "columnV2/regularChoice", criteria[i].column())
                    .put(group + "columnV2/specialChoice_Internals", null)
                    .put(group + "operator", criteria[i].operator())
                    .put(group + "predicateValues/inputKind", "SINGLE")
                    .put(
                            value + "typeIdentifier/cell_class",
                            "org.knime.core.data.def." + (text ? "StringCell" : "DoubleCell"))
                    .put(value + "typeIdentifier/is_null", false)
                    .put(value + "value", criteria[i].value());
            if (text) {
                filter.put(value + "stringCaseMatching/caseMatching", "CASESENSITIVE");
            }
        }
        return filter;
    }

    /** Chooses columns or variables by name, in the filter that is stored under the given key. */
    static Node selecting(Node node, String filter, String... names) {
        return node.set(filter + "/manualFilter/manuallySelected", names);
    }
}
