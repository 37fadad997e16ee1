package org.bernoullibs.testflows.driver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bernoullibs.testflows.protocol.Setting;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.NodeContainer;

/** Reads and changes a node's settings by path. The node validates every change, as it does a dialog's. */
final class SettingsEditor {
    private static final String MODEL = "model";

    private SettingsEditor() {}

    static void change(NodeContainer node, List<Setting> changes, Map<String, String> variableBySetting)
            throws InvalidSettingsException {
        if (changes.isEmpty() && variableBySetting.isEmpty()) {
            return;
        }
        NodeSettings settings = node.getNodeSettings();
        for (Setting change : changes) {
            NodeSettings group = groupOf(settings, MODEL + "/" + change.path());
            String key = lastKey(change.path());
            if (!change.isNew() && !group.containsKey(key)) {
                throw new InvalidSettingsException(
                        node.getName() + " has no setting " + change.path() + " among " + read(node));
            }
            write(group, key, change.value());
        }
        for (Map.Entry<String, String> control : variableBySetting.entrySet()) {
            groupOf(settings, "variables/version").addString("version", "V_2019_09_13");
            NodeSettings leaf = groupOf(settings, "variables/tree/" + control.getKey() + "/used_variable");
            leaf.addString("used_variable", control.getValue());
            leaf.addString("exposed_variable", null);
        }
        try {
            node.getParent().loadNodeSettings(node.getID(), settings);
        } catch (InvalidSettingsException refused) {
            throw new InvalidSettingsException(node.getName() + ": " + refused.getMessage(), refused);
        }
    }

    static Map<String, String> read(NodeContainer node) throws InvalidSettingsException {
        Map<String, String> values = new LinkedHashMap<>();
        collect(node.getNodeSettings().getNodeSettings(MODEL), "", values);
        return values;
    }

    private static void collect(NodeSettings group, String prefix, Map<String, String> values) {
        for (String key : group) {
            AbstractConfigEntry entry = group.getEntry(key);
            if (entry instanceof NodeSettings child) {
                collect(child, prefix + key + "/", values);
            } else {
                values.put(prefix + key, entry.toStringValue());
            }
        }
    }

    /** Returns the group that holds the path's last key, adding the groups on the way that are absent. */
    private static NodeSettings groupOf(NodeSettings root, String path) throws InvalidSettingsException {
        String[] keys = path.split("/", -1);
        NodeSettings group = root;
        for (int i = 0; i < keys.length - 1; i++) {
            if (!group.containsKey(keys[i])) {
                group.addNodeSettings(keys[i]);
            }
            group = group.getNodeSettings(keys[i]);
        }
        return group;
    }

    private static String lastKey(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static void write(NodeSettings group, String key, Object value) {
        if (value instanceof Boolean flag) {
            group.addBoolean(key, flag);
        } else if (value instanceof Integer number) {
            group.addInt(key, number);
        } else if (value instanceof Long number) {
            group.addLong(key, number);
        } else if (value instanceof Double number) {
            group.addDouble(key, number);
        } else if (value instanceof String[] texts) {
            group.addStringArray(key, texts);
        } else if (value instanceof int[] numbers) {
            group.addIntArray(key, numbers);
        } else if (value instanceof double[] numbers) {
            group.addDoubleArray(key, numbers);
        } else {
            group.addString(key, (String) value);
        }
    }
}
