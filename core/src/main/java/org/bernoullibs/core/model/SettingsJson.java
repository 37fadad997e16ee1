package org.bernoullibs.core.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.bernoullibs.core.input.CovariateSettings;
import org.bernoullibs.core.input.DataSettings;
import org.bernoullibs.core.input.DecimalMark;
import org.bernoullibs.core.input.FlagMeaning;
import org.bernoullibs.core.input.FlagSettings;
import org.bernoullibs.core.input.Limit;
import org.bernoullibs.core.input.ResponseSettings;
import org.bernoullibs.core.input.RowPolicy;
import org.bernoullibs.core.input.TextSettings;
import org.jspecify.annotations.Nullable;

/** The stored form of {@link DataSettings}. */
final class SettingsJson {
    private SettingsJson() {}

    static JsonObject write(DataSettings settings) {
        JsonObject json = new JsonObject();
        json.add("response", write(settings.response()));
        json.add("covariates", write(settings.covariates()));
        json.addProperty("weightColumn", settings.weightColumn());
        json.addProperty("clusterColumn", settings.clusterColumn());
        json.add("missingRows", Json.of(settings.missingRows()));
        json.add("decimalMark", Json.of(settings.text().decimalMark()));
        json.add("missingWords", Json.texts(settings.text().missingWords()));
        return json;
    }

    static DataSettings read(Json json) {
        return new DataSettings(
                response(json.get("response")),
                covariates(json.get("covariates")),
                json.get("weightColumn").orNull(Json::text),
                json.get("clusterColumn").orNull(Json::text),
                json.get("missingRows").constant(RowPolicy.class),
                new TextSettings(
                        json.get("decimalMark").constant(DecimalMark.class),
                        json.get("missingWords").list(Json::text)));
    }

    private static JsonObject write(ResponseSettings response) {
        JsonObject json = new JsonObject();
        json.addProperty("column", response.column());
        json.add("limit", write(response.limit()));
        json.add("flag", write(response.flag()));
        json.add("nonDetectWords", Json.texts(response.nonDetectWords()));
        json.add("upperLimit", write(response.upperLimit()));
        json.addProperty("upperBoundColumn", response.upperBoundColumn());
        json.addProperty("dilutionFactor", response.dilutionFactor());
        return json;
    }

    private static ResponseSettings response(Json json) {
        return new ResponseSettings(
                json.get("column").text(),
                limit(json.get("limit")),
                json.get("flag").orNull(SettingsJson::flag),
                json.get("nonDetectWords").list(Json::text),
                limit(json.get("upperLimit")),
                json.get("upperBoundColumn").orNull(Json::text),
                json.get("dilutionFactor").orNull(Json::finite));
    }

    private static JsonObject write(Limit limit) {
        JsonObject json = new JsonObject();
        json.add("value", Json.of(limit instanceof Limit.Constant constant ? constant.value() : Double.NaN));
        json.addProperty("column", limit.columnName().orElse(null));
        return json;
    }

    private static Limit limit(Json json) {
        Double value = json.get("value").orNull(Json::finite);
        String column = json.get("column").orNull(Json::text);
        json.require(value == null || column == null, "has both a value and a column");
        if (value != null) {
            return Limit.of(value);
        }
        return column == null ? Limit.NONE : Limit.column(column);
    }

    private static JsonElement write(@Nullable FlagSettings flag) {
        if (flag == null) {
            return JsonNull.INSTANCE;
        }
        JsonObject codes = new JsonObject();
        flag.codes().forEach((code, meaning) -> codes.add(code, Json.of(meaning)));
        JsonObject json = new JsonObject();
        json.addProperty("column", flag.column());
        json.add("codes", codes);
        json.addProperty("reversed", flag.reversed());
        return json;
    }

    private static FlagSettings flag(Json json) {
        return new FlagSettings(
                json.get("column").text(),
                json.get("codes").map(code -> code.constant(FlagMeaning.class)),
                json.get("reversed").bool());
    }

    private static JsonObject write(CovariateSettings covariates) {
        JsonObject references = new JsonObject();
        covariates.referenceLevels().forEach(references::addProperty);
        JsonObject json = new JsonObject();
        json.add("continuous", Json.texts(covariates.continuous()));
        json.add("logit", Json.texts(covariates.logit()));
        json.add("categorical", Json.texts(covariates.categorical()));
        json.add("referenceLevels", references);
        return json;
    }

    private static CovariateSettings covariates(Json json) {
        return new CovariateSettings(
                json.get("continuous").list(Json::text),
                json.get("logit").list(Json::text),
                json.get("categorical").list(Json::text),
                json.get("referenceLevels").map(Json::text));
    }
}
