package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.extension.Cube;
import io.ingotdb.types.geometry.Point;
import java.util.List;

/** {@code earthdistance}: distances over a spherical Earth, in metres between points in space and in miles between {@code point}s. */
@PartOf("earthdistance")
final class EarthDistances {
    private EarthDistances() {}

    private static final double RADIUS_IN_METRES = 6_378_168;
    private static final double RADIUS_IN_MILES = 3958.747716;
    private static final double DEGREE = Math.PI / 180;

    static Bundle bundle() {
        return new Bundle("earthdistance", "1.2", "calculate great-circle distances on the surface of the Earth")
                .forSuperusers()
                .requires("cube")
                .derivedType("earth", """
   CREATE DOMAIN %1$s AS %2$s.cube
   CONSTRAINT not_point CHECK (%2$s.cube_is_point(VALUE))
   CONSTRAINT not_3d CHECK (%2$s.cube_dim(VALUE) <= 3)
   CONSTRAINT on_surface CHECK (abs(%2$s.cube_distance(VALUE, '(0)') / 6378168 - 1) < 1e-6)""");
    }

    @Builtin("earth() -> float8")
    static double radius() {
        return RADIUS_IN_METRES;
    }

    @Builtin("sec_to_gc(float8) -> float8")
    static double arcOf(double chord) {
        return 2 * RADIUS_IN_METRES * Math.asin(Math.max(0, Math.min(1, chord / (2 * RADIUS_IN_METRES))));
    }

    @Builtin("gc_to_sec(float8) -> float8")
    static double chordOf(double arc) {
        return 2 * RADIUS_IN_METRES * Math.sin(Math.max(0, Math.min(Math.PI / 2, arc / (2 * RADIUS_IN_METRES))));
    }

    @Builtin("ll_to_earth(float8, float8) -> earth")
    static Cube place(double latitude, double longitude) {
        double fromAxis = RADIUS_IN_METRES * Math.cos(latitude * DEGREE);
        List<Double> point = List.of(
                fromAxis * Math.cos(longitude * DEGREE),
                fromAxis * Math.sin(longitude * DEGREE),
                RADIUS_IN_METRES * Math.sin(latitude * DEGREE));
        return new Cube(point, point);
    }

    @Builtin("latitude(earth) -> float8")
    static double latitude(Cube place) {
        return Math.asin(Math.max(-1, Math.min(1, place.low(2) / RADIUS_IN_METRES))) / DEGREE;
    }

    @Builtin("longitude(earth) -> float8")
    static double longitude(Cube place) {
        return Math.atan2(place.low(1), place.low(0)) / DEGREE;
    }

    @Builtin("earth_distance(earth, earth) -> float8")
    static double metres(Cube a, Cube b) {
        return arcOf(Cubes.euclidean(a, b));
    }

    @Builtin("earth_box(earth, float8) -> cube")
    static Cube around(Cube place, double metres) {
        return Cubes.enlarge(place, chordOf(metres), 3);
    }

    /** By the haversine formula, between points of longitude and latitude. */
    @Builtin(value = "geo_distance(point, point) -> float8", operator = "<@>")
    static double miles(Point a, Point b) {
        double across = Math.abs(radians(a.x()) - radians(b.x()));
        double eastward = Math.sin((across > Math.PI ? 2 * Math.PI - across : across) / 2);
        double northward = Math.sin(Math.abs(radians(a.y()) - radians(b.y())) / 2);
        double halfChord = Math.sqrt(
                northward * northward + Math.cos(radians(a.y())) * Math.cos(radians(b.y())) * eastward * eastward);
        return 2 * RADIUS_IN_MILES * Math.asin(Math.min(halfChord, 1));
    }

    private static double radians(double degrees) {
        return degrees / 360 * (2 * Math.PI);
    }
}
