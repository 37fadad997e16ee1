package org.bernoullibs.core.model;

import com.google.gson.JsonObject;
import java.util.List;
import org.bernoullibs.core.data.Covariate;
import org.bernoullibs.core.data.DataReport;
import org.bernoullibs.core.data.Design;
import org.bernoullibs.core.input.DataSettings;

/**
 * The stored form of a model: one JSON text, in a model port and in a file alike. Every number comes back exactly.
 *
 * <p>Later releases must read what this one writes. So a key is never renamed or given another meaning, and a change
 * that an older release would misread raises {@link #FORMAT}.
 */
public final class ModelJson {
    /** The format that this release writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    private static final String MODEL = "bernoulli-bs model";
    private static final String SETTINGS = "bernoulli-bs data settings";

    private ModelJson() {}

    public static String write(FittedModel model) {
        JsonObject root = JsonEnvelope.start(MODEL, FORMAT);
        root.add("settings", SettingsJson.write(model.settings()));
        root.add("data", write(model.data()));
        root.add("estimate", EstimateJson.write(model.estimate()));
        root.add("warnings", Json.texts(model.warnings()));
        return JsonEnvelope.seal(root);
    }

    /** Reads a model, or throws an InputException that says whether the text is damaged, foreign or too new. */
    public static FittedModel read(String text) {
        return JsonEnvelope.open(text, MODEL, FORMAT, root -> {
            DataSettings settings = SettingsJson.read(root.get("settings"));
            Estimate estimate = EstimateJson.read(root.get("estimate"));
            DataReport data = data(root.get("data"));
            root.get("settings")
                    .require(
                            settings.covariates().continuous().equals(columns(estimate.continuous()))
                                    && (!estimate.spec().structure().hasLogit()
                                            || settings.covariates().logit().equals(columns(estimate.logit()))),
                            "names other covariates than the estimate has");
            root.get("data")
                    .require(
                            data.cases() == estimate.statistics().cases(), "counts other cases than the estimate does");
            return new FittedModel(
                    settings, data, estimate, root.get("warnings").list(Json::text));
        });
    }

    /** Data settings alone: all that is known of a model before it is fitted. */
    public static String writeSettings(DataSettings settings) {
        JsonObject root = JsonEnvelope.start(SETTINGS, FORMAT);
        root.add("settings", SettingsJson.write(settings));
        return JsonEnvelope.seal(root);
    }

    public static DataSettings readSettings(String text) {
        return JsonEnvelope.open(text, SETTINGS, FORMAT, root -> SettingsJson.read(root.get("settings")));
    }

    private static List<String> columns(Design design) {
        return design.covariates().stream().map(Covariate::column).toList();
    }

    private static JsonObject write(DataReport data) {
        JsonObject json = new JsonObject();
        json.addProperty("rowsUsed", data.rowsUsed());
        json.addProperty("rowsDropped", data.rowsDropped());
        json.addProperty("exact", data.exact());
        json.addProperty("nonDetects", data.nonDetects());
        json.addProperty("aboveLimit", data.aboveLimit());
        json.addProperty("intervals", data.intervals());
        json.add("limits", Json.array(data.limits(), Json::of));
        json.addProperty("distinctLimits", data.distinctLimits());
        json.addProperty("limitsInferred", data.limitsInferred());
        // As text, since many JSON tools keep only 53 bits of a number.
        json.addProperty("fingerprint", Long.toHexString(data.fingerprint()));
        return json;
    }

    private static DataReport data(Json json) {
        String fingerprint = json.get("fingerprint").text();
        json.get("fingerprint").require(fingerprint.matches("[0-9a-f]{1,16}"), "is not a hexadecimal number");
        DataReport data = new DataReport(
                json.get("rowsUsed").count(),
                json.get("rowsDropped").count(),
                json.get("exact").count(),
                json.get("nonDetects").count(),
                json.get("aboveLimit").count(),
                json.get("intervals").count(),
                json.get("limits").list(Json::finite),
                json.get("distinctLimits").count(),
                json.get("limitsInferred").bool(),
                Long.parseUnsignedLong(fingerprint, 16));
        json.get("limits")
                .require(
                        data.limits().size() <= data.distinctLimits()
                                && data.limits().isEmpty() == (data.distinctLimits() == 0),
                        "does not agree with the number of distinct limits");
        return data;
    }
}
