package org.bernoullibs.knime.settings;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.structure.Structure;
import org.bernoullibs.core.structure.Structures;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;

/**
 * A structure and a family. They are stored by core's names, so the lists follow core, and the flow variables of one
 * node can set another.
 */
@LoadDefaultsForAbsentFields
public final class ModelParameters implements NodeParameters {

    public static final String STRUCTURES = """
            What a non-detect is. A flow variable gives the name in bold.
            <ul>
            <li><b>mixture</b>: either a non-responder, or a responder below the limit.</li>
            <li><b>tobit</b>: always a responder below the limit. There is no logit component.</li>
            <li><b>two-part</b>: always a true zero.</li>
            <li><b>hurdle</b>: the logit component decides detection, and detects follow the family cut off at the \
            limit.</li>
            </ul>""";

    public static final String FAMILIES = """
            The distribution of a responder's value. A flow variable gives the name in bold.
            <ul>
            <li><b>bs</b>: Birnbaum-Saunders. With the mixture, this is the Bernoulli/BS model.</li>
            <li><b>lognormal</b>, <b>weibull</b>, <b>loglogistic</b>: other skewed families of positive values.</li>
            <li><b>log-power-normal</b>: the lognormal with a second shape term.</li>
            <li><b>normal</b>, <b>t</b>: on the response itself, which may then be zero or negative.</li>
            </ul>""";

    @Widget(title = "Structure", description = STRUCTURES)
    @ChoicesProvider(StructureChoices.class)
    @ValueReference(StructureRef.class)
    String structure = Structures.MIXTURE.id();

    @Widget(title = "Family", description = FAMILIES)
    @ChoicesProvider(FamilyChoices.class)
    @ValueReference(FamilyRef.class)
    String family = Families.BS.id();

    @Widget(title = "Degrees of freedom", description = "Of Student's t. They are fixed, not estimated.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Effect(predicate = HasDegreesOfFreedom.class, type = EffectType.SHOW)
    double degreesOfFreedom = Families.DEFAULT_DF;

    public Structure toStructure() {
        return Structures.of(structure);
    }

    public Family toFamily() {
        return Families.of(family, degreesOfFreedom);
    }

    private static Stream<Family> families() {
        return Families.ids().stream().map(id -> Families.of(id, Families.DEFAULT_DF));
    }

    private static EffectPredicate familyIs(PredicateInitializer fields, Predicate<Family> test) {
        return isAny(fields, FamilyRef.class, families().filter(test).map(Family::id));
    }

    private static EffectPredicate isAny(
            PredicateInitializer fields, Class<? extends ParameterReference<String>> field, Stream<String> ids) {
        return ids.map(id -> fields.getString(field).isEqualTo(id))
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }

    private static StringChoice choice(String id, String label) {
        return new StringChoice(id, Character.toUpperCase(label.charAt(0)) + label.substring(1));
    }

    interface StructureRef extends ParameterReference<String> {}

    interface FamilyRef extends ParameterReference<String> {}

    /** Core's structures. */
    public static final class StructureChoices implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Structures.all().stream()
                    .map(each -> choice(each.id(), each.label()))
                    .toList();
        }
    }

    /** Core's families. */
    public static final class FamilyChoices implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            // A label may state the degrees of freedom, which are chosen apart.
            return families()
                    .map(each -> choice(each.id(), each.degreesOfFreedom().isPresent() ? "Student's t" : each.label()))
                    .toList();
        }
    }

    /** The chosen structure has no logit component. Never so in a dialog that does not choose one. */
    public static final class NoLogit implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            if (fields.isMissing(StructureRef.class)) {
                return fields.never();
            }
            Stream<Structure> without = Structures.all().stream().filter(each -> !each.hasLogit());
            return isAny(fields, StructureRef.class, without.map(Structure::id));
        }
    }

    static final class HasDegreesOfFreedom implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return familyIs(fields, each -> each.degreesOfFreedom().isPresent());
        }
    }

    static final class HasSecondShape implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer fields) {
            return familyIs(fields, each -> each.shapeNames().size() > 1);
        }
    }
}
