package io.ingotdb.types;

import io.ingotdb.types.zone.Zones;

/** An environment with the given settings. */
final class StyledEnvironment extends PlainEnvironment {
    private final Zone zone;
    private final DateStyle dateStyle;
    private final IntervalStyle intervalStyle;

    StyledEnvironment(String zone, String dateStyle, IntervalStyle intervalStyle) {
        this.zone = Zones.forSetting(zone);
        this.dateStyle = DateStyle.DEFAULT.with(dateStyle);
        this.intervalStyle = intervalStyle;
    }

    @Override
    public Zone timeZone() {
        return zone;
    }

    @Override
    public DateStyle dateStyle() {
        return dateStyle;
    }

    @Override
    public IntervalStyle intervalStyle() {
        return intervalStyle;
    }
}
