package io.ingotdb.server.wire;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.protocol.ClientEncoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the client of changes to the settings that it follows, and follows its encoding. */
final class ParameterReports {
    private static final List<String> REPORTED = KnownSettings.all().stream()
            .filter(Setting::isReported)
            .map(Setting::name)
            .toList();

    private final Wire wire;
    private @Nullable SettingValues reported;
    private @Nullable SettingValues followed;

    ParameterReports(Wire wire) {
        this.wire = wire;
    }

    /** A new encoding holds from the next statement on, although the client is only told with ReadyForQuery. */
    void followEncoding(SettingValues values) {
        if (values != followed) {
            wire.setEncoding(new ClientEncoding(requireNonNull(values.show("client_encoding")), values.clientCharset));
            followed = values;
        }
    }

    void update(SettingValues values) {
        followEncoding(values);
        if (values == reported) {
            return;
        }
        for (String name : REPORTED) {
            String value = requireNonNull(values.show(name));
            if (reported == null || !value.equals(reported.show(name))) {
                wire.out.parameterStatus(name, value);
            }
        }
        reported = values;
    }
}
