package io.ingotdb.executor.search;

import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.Cube;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.network.Inet;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import java.math.BigInteger;
import java.util.Set;

/** The boxes of the types that lie on a line or a plane. Rounding to a double keeps their order, so closed boxes lose no match. */
final class BoxSchemes {
    private static final Set<SqlType> LINEAR = Set.of(
            Types.INT2,
            Types.INT4,
            Types.INT8,
            Types.FLOAT4,
            Types.FLOAT8,
            Types.NUMERIC,
            Types.MONEY,
            Types.DATE,
            Types.TIME,
            Types.TIMESTAMP,
            Types.TIMESTAMPTZ);

    private BoxSchemes() {}

    /** For a value of a linear type. NaN is the greatest, as it is in SQL. */
    private static double place(Object value) {
        double place = value instanceof Numeric number ? number.toDouble() : ((Number) value).doubleValue();
        return Double.isNaN(place) ? Double.POSITIVE_INFINITY : place;
    }

    /** A value that has no place on a line is at its hash, which serves equality alone. */
    record Scalars(SqlType type) implements KeyScheme.OfBoxes {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public void enclose(Object value, Extent box, int axis) {
            if (LINEAR.contains(type)) {
                box.narrow(axis, place(value), place(value));
            } else if (type.hasEquality()) {
                box.narrow(axis, type.hash(value), type.hash(value));
            }
        }

        @Override
        public void narrow(String operator, Object operand, Extent window, int axis) {
            if (operator.equals("=")) {
                enclose(operand, window, axis);
            } else if (LINEAR.contains(type) && operator.startsWith("<")) {
                window.narrow(axis, Double.NEGATIVE_INFINITY, place(operand));
            } else if (LINEAR.contains(type)) {
                window.narrow(axis, place(operand), Double.POSITIVE_INFINITY);
            }
        }
    }

    /** An empty range is in every other, so it is unbounded. So is a range of a type that has no place on a line. */
    record Ranges(SqlType subtype) implements KeyScheme.OfBoxes {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public void enclose(Object value, Extent box, int axis) {
            if (!LINEAR.contains(subtype.base())) {
                return;
            }
            if (value instanceof Range || value instanceof Multirange) {
                Range extent = RangeSets.extent(value);
                box.narrow(
                        axis,
                        extent.lower() == null ? Double.NEGATIVE_INFINITY : place(extent.lower()),
                        extent.upper() == null ? Double.POSITIVE_INFINITY : place(extent.upper()));
            } else {
                box.narrow(axis, place(value), place(value));
            }
        }
    }

    record Networks() implements KeyScheme.OfBoxes {
        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public void enclose(Object value, Extent box, int axis) {
            Inet network = ((Inet) value).network();
            BigInteger hosts = BigInteger.ONE.shiftLeft(network.width() - network.prefixLength());
            BigInteger last = network.address().add(hosts).subtract(BigInteger.ONE);
            box.narrow(axis, network.address().doubleValue(), last.doubleValue());
        }
    }

    record Shapes() implements KeyScheme.OfBoxes {
        /** Well over the tolerance with which shapes are compared. */
        private static final double MARGIN = 1e-5;

        /** Well over the rounding of a distance, as a share of the coordinates. */
        private static final double ROUNDING = 1e-12;

        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public void enclose(Object value, Extent box, int axis) {
            if (value instanceof Point point) {
                enclose(point, point, 0, box, axis);
            } else if (value instanceof Circle circle) {
                enclose(circle.center(), circle.center(), circle.radius(), box, axis);
            } else if (value instanceof Box bounds) {
                enclose(bounds.low(), bounds.high(), 0, box, axis);
            } else if (value instanceof Polygon polygon) {
                enclose(polygon.bounds(), box, axis);
            }
        }

        /** With a coordinate that is not finite, an operator may hold anywhere. */
        private static void enclose(Point low, Point high, double radius, Extent box, int axis) {
            double size = Math.abs(low.x()) + Math.abs(low.y()) + Math.abs(high.x()) + Math.abs(high.y()) + radius;
            if (Double.isFinite(size)) {
                double reach = radius + MARGIN + size * ROUNDING;
                box.narrow(axis, low.x() - reach, high.x() + reach);
                box.narrow(axis + 1, low.y() - reach, high.y() + reach);
            }
        }
    }

    /** Three dimensions are what places on the earth have. Containment ignores those that a cube lacks, so they are unbounded. */
    record Cubes() implements KeyScheme.OfBoxes {
        @Override
        public int dimensions() {
            return 3;
        }

        @Override
        public void enclose(Object value, Extent box, int axis) {
            Cube cube = (Cube) value;
            for (int i = 0; i < Math.min(dimensions(), cube.dimensions()); i++) {
                if (!Double.isNaN(cube.high(i))) {
                    box.narrow(axis + i, cube.low(i), cube.high(i));
                }
            }
        }
    }
}
