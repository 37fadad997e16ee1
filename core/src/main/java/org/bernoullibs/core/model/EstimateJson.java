package org.bernoullibs.core.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.family.Families;
import org.bernoullibs.core.family.Family;
import org.bernoullibs.core.structure.Structures;

/** The stored form of an {@link Estimate}. Reading checks all that predictions and tables later rely on. */
final class EstimateJson {
    private EstimateJson() {}

    static JsonObject write(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        JsonObject json = new JsonObject();
        json.addProperty("structure", spec.structure().id());
        json.addProperty("family", spec.family().id());
        json.add("df", Json.of(spec.family().degreesOfFreedom().orElse(Double.NaN)));
        json.addProperty("penalized", spec.penalized());
        json.add("continuous", Json.array(estimate.continuous().covariates(), EstimateJson::write));
        json.add("logit", Json.array(estimate.logit().covariates(), EstimateJson::write));
        json.add("coefficients", Json.array(estimate.coefficients(), EstimateJson::write));
        json.add("covariance", Json.array(List.of(estimate.covariance()), Json::of));
        json.add("flatDirections", Json.array(estimate.flatDirections(), EstimateJson::write));
        json.add("standardErrors", Json.of(estimate.inference().standardErrors()));
        json.add("intervals", Json.of(estimate.inference().intervals()));
        json.addProperty("level", estimate.inference().level());
        json.add("statistics", write(estimate.statistics()));
        json.add("warnings", Json.texts(estimate.warnings()));
        return json;
    }

    static Estimate read(Json json) {
        Double df = json.get("df").orNull(Json::finite);
        Family family = Families.of(json.get("family").text(), df == null ? Families.DEFAULT_DF : df);
        json.get("df").require(family.degreesOfFreedom().isPresent() == (df != null), "does not suit the family");
        ModelSpec spec = new ModelSpec(
                Structures.of(json.get("structure").text()),
                family,
                json.get("penalized").bool());
        Design continuous = new Design(json.get("continuous").list(EstimateJson::covariate));
        Design logit = new Design(json.get("logit").list(EstimateJson::covariate));
        Map<String, Covariate> byColumn = new HashMap<>();
        continuous.covariates().forEach(covariate -> byColumn.put(covariate.column(), covariate));
        json.get("logit")
                .require(
                        logit.covariates().stream()
                                .allMatch(one ->
                                        byColumn.getOrDefault(one.column(), one).equals(one)),
                        "reads a column in another way than the continuous component does");

        List<Coefficient> coefficients = json.get("coefficients").list(EstimateJson::coefficient);
        json.get("coefficients")
                .require(
                        coefficients.stream()
                                .map(row -> new Term(row.component(), row.term()))
                                .toList()
                                .equals(terms(spec, continuous, logit)),
                        "does not list the terms of the model");
        int size = coefficients.size();
        List<double[]> covariance = json.get("covariance").list(row -> row.vector(size));
        json.get("covariance").require(covariance.size() == size, "does not have a row for each coefficient");
        return new Estimate(
                spec,
                continuous,
                logit,
                coefficients,
                covariance.toArray(double[][]::new),
                json.get("flatDirections")
                        .list(direction -> new Estimate.FlatDirection(
                                direction.get("cause").constant(Coefficient.State.class),
                                direction.get("vector").vector(size))),
                new Inference(
                        json.get("standardErrors").constant(Inference.StandardErrors.class),
                        json.get("intervals").constant(Inference.Intervals.class),
                        json.get("level").finite()),
                statistics(json.get("statistics")),
                json.get("warnings").list(Json::text));
    }

    private record Term(Component component, String name) {}

    private static List<Term> terms(ModelSpec spec, Design continuous, Design logit) {
        List<Term> terms = new ArrayList<>();
        continuous.terms().forEach(name -> terms.add(new Term(Component.CONTINUOUS, name)));
        if (spec.structure().hasLogit()) {
            logit.terms().forEach(name -> terms.add(new Term(Component.LOGIT, name)));
        }
        spec.family().shapeNames().forEach(name -> terms.add(new Term(Component.SHAPE, name)));
        return terms;
    }

    private static JsonElement write(Covariate covariate) {
        JsonObject json = new JsonObject();
        json.addProperty("column", covariate.column());
        json.add(
                "levels",
                covariate instanceof Covariate.Categorical category
                        ? Json.texts(category.levels())
                        : JsonNull.INSTANCE);
        return json;
    }

    private static Covariate covariate(Json json) {
        String column = json.get("column").text();
        List<String> levels = json.get("levels").orNull(list -> list.list(Json::text));
        if (levels == null) {
            return new Covariate.Numeric(column);
        }
        json.get("levels")
                .require(
                        !levels.isEmpty() && Set.copyOf(levels).size() == levels.size(), "is empty or repeats a level");
        return new Covariate.Categorical(column, levels);
    }

    private static JsonElement write(Coefficient row) {
        JsonObject json = new JsonObject();
        json.add("component", Json.of(row.component()));
        json.addProperty("term", row.term());
        json.add("state", Json.of(row.state()));
        json.add("value", Json.of(row.value()));
        json.add("se", Json.of(row.se()));
        json.add("lower", Json.of(row.lower()));
        json.add("upper", Json.of(row.upper()));
        return json;
    }

    private static Coefficient coefficient(Json json) {
        Coefficient row = new Coefficient(
                json.get("component").constant(Component.class),
                json.get("term").text(),
                json.get("state").constant(Coefficient.State.class),
                json.get("value").finite(),
                json.get("se").number(),
                json.get("lower").number(),
                json.get("upper").number());
        json.get("value")
                .require(row.component() != Component.SHAPE || row.value() > 0, "is a shape that is not above 0");
        json.get("se").require(!(row.se() < 0), "is negative");
        return row;
    }

    private static JsonElement write(Estimate.FlatDirection direction) {
        JsonObject json = new JsonObject();
        json.add("cause", Json.of(direction.cause()));
        json.add("vector", Json.of(direction.vector()));
        return json;
    }

    private static JsonElement write(FitStatistics statistics) {
        JsonObject json = new JsonObject();
        json.add("status", Json.of(statistics.status()));
        json.add("logLik", Json.of(statistics.logLik()));
        json.add("logLikLogScale", Json.of(statistics.logLikLogScale()));
        json.addProperty("parameters", statistics.parameters());
        json.addProperty("cases", statistics.cases());
        json.addProperty("iterations", statistics.iterations());
        return json;
    }

    private static FitStatistics statistics(Json json) {
        return new FitStatistics(
                json.get("status").constant(Status.class),
                json.get("logLik").number(),
                json.get("logLikLogScale").number(),
                json.get("parameters").smallCount(),
                json.get("cases").count(),
                json.get("iterations").smallCount());
    }
}
