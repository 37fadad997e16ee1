package org.bernoullibs.core.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bernoullibs.core.table.Column;
import org.bernoullibs.core.table.ColumnType;
import org.bernoullibs.core.table.InputException;
import org.bernoullibs.core.text.Wording;
import org.jspecify.annotations.Nullable;

/** Holds settings against a table's columns. */
final class SettingsCheck {
    private static final String COVARIATE = "covariate";

    private SettingsCheck() {}

    /** What a column is used for, and whether that takes numbers. */
    record Role(String name, String column, boolean numeric) {}

    static List<Role> roles(DataSettings settings) {
        ResponseSettings response = settings.response();
        FlagSettings flag = response.flag();
        List<Role> roles = new ArrayList<>();
        add(roles, "response", response.column(), true);
        add(roles, "limit column", response.limit().columnName().orElse(null), true);
        add(roles, "flag column", flag == null ? null : flag.column(), false);
        add(roles, "upper-limit column", response.upperLimit().columnName().orElse(null), true);
        add(roles, "upper-bound column", response.upperBoundColumn(), true);
        add(roles, "weight column", settings.weightColumn(), true);
        add(roles, "cluster column", settings.clusterColumn(), false);
        settings.covariates().columns().forEach(column -> add(roles, COVARIATE, column, false));
        return roles;
    }

    private static void add(List<Role> roles, String name, @Nullable String column, boolean numeric) {
        if (column != null) {
            roles.add(new Role(name, column, numeric));
        }
    }

    static void run(DataSettings settings, List<Column> columns) {
        ResponseSettings response = settings.response();
        List<Role> roles = roles(settings);
        for (Role role : roles) {
            Column column = columns.get(position(columns, role.column(), role.name()));
            if (role.numeric() && column.type() == ColumnType.BOOLEAN) {
                throw new InputException("The " + role.name() + " " + Phrases.quote(role.column())
                        + " holds true and false. Choose a column of numbers or text.");
            }
            if (!role.equals(roles.get(0)) && role.column().equals(response.column())) {
                throw new InputException("Column " + Phrases.quote(role.column())
                        + " is the response, so it cannot also be the " + role.name() + ".");
            }
        }
        CovariateSettings covariates = settings.covariates();
        FlagSettings flag = response.flag();
        if (flag != null && covariates.columns().contains(flag.column())) {
            throw new InputException("Column " + Phrases.quote(flag.column())
                    + " flags the non-detects, so it cannot also be a covariate.");
        }
        checkParameters(3L + covariates.continuous().size() + covariates.logit().size(), "Choose fewer covariates.");
        for (Map.Entry<String, String> reference : covariates.referenceLevels().entrySet()) {
            position(columns, reference.getKey(), "column with a reference level");
        }
        covariates.categorical().forEach(name -> position(columns, name, "category"));
    }

    static void checkParameters(long parameters, String remedy) {
        if (parameters > DataReader.MAX_PARAMETERS) {
            throw new InputException("The model would have " + Wording.count(parameters, "parameter")
                    + ", and the most allowed is " + Wording.count(DataReader.MAX_PARAMETERS, "parameter") + ". "
                    + remedy);
        }
    }

    static boolean has(List<Column> columns, String name) {
        return columns.stream().anyMatch(column -> column.name().equals(name));
    }

    /** The position of the one column with this name. */
    static int position(List<Column> columns, String name, String role) {
        List<String> names = columns.stream().map(Column::name).toList();
        int position = names.indexOf(name);
        if (position < 0) {
            String hint = names.stream()
                    .filter(other -> other.strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .map(other -> " Did you mean " + Phrases.quote(other) + "?")
                    .orElse(names.isEmpty() ? "" : " Its columns are " + Phrases.list(names) + ".");
            throw new InputException("The table has no column " + Phrases.quote(name) + " (the " + role + ")." + hint);
        }
        if (names.lastIndexOf(name) != position) {
            throw new InputException(
                    "The table has several columns named " + Phrases.quote(name) + ". Rename all but one.");
        }
        return position;
    }
}
