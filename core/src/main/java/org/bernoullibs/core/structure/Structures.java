package org.bernoullibs.core.structure;

import java.util.List;
import org.bernoullibs.core.table.InputException;

/** Every structure, by name. */
public final class Structures {
    public static final Structure MIXTURE = new Mixture();
    public static final Structure TOBIT = new Tobit();
    public static final Structure TWO_PART = new TwoPart();
    public static final Structure HURDLE = new Hurdle();

    private Structures() {}

    public static List<Structure> all() {
        return List.of(MIXTURE, TOBIT, TWO_PART, HURDLE);
    }

    public static Structure of(String id) {
        for (Structure structure : all()) {
            if (structure.id().equals(id)) {
                return structure;
            }
        }
        List<String> ids = all().stream().map(Structure::id).toList();
        throw new InputException("There is no structure \"" + id + "\". Choose one of " + String.join(", ", ids) + ".");
    }
}
