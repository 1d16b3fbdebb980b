package io.ingotdb.cast.standard;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.RuleRow;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.TypeSet;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Polyline;
import io.ingotdb.types.geometry.Segment;
import java.util.function.Function;

/** The casts from one geometric type to another. */
final class GeometryCasts {
    private GeometryCasts() {}

    static final RuleTable TABLE = RuleTable.of(
            cast(Types.POINT, Types.BOX, CastContext.ASSIGNMENT, Point.class, point -> new Box(point, point)),
            cast(Types.LSEG, Types.POINT, CastContext.EXPLICIT, Segment.class, Segment::center),
            cast(Types.PATH, Types.POLYGON, CastContext.ASSIGNMENT, Polyline.class, Polyline::polygon),
            cast(Types.BOX, Types.POINT, CastContext.EXPLICIT, Box.class, Box::center),
            cast(Types.BOX, Types.LSEG, CastContext.EXPLICIT, Box.class, Box::diagonal),
            cast(Types.BOX, Types.POLYGON, CastContext.ASSIGNMENT, Box.class, Box::polygon),
            cast(Types.BOX, Types.CIRCLE, CastContext.EXPLICIT, Box.class, Box::circumscribedCircle),
            cast(Types.POLYGON, Types.POINT, CastContext.EXPLICIT, Polygon.class, Polygon::center),
            cast(Types.POLYGON, Types.PATH, CastContext.ASSIGNMENT, Polygon.class, Polygon::outline),
            cast(Types.POLYGON, Types.BOX, CastContext.EXPLICIT, Polygon.class, Polygon::bounds),
            cast(Types.POLYGON, Types.CIRCLE, CastContext.EXPLICIT, Polygon.class, Polygon::circle),
            cast(Types.CIRCLE, Types.POINT, CastContext.EXPLICIT, Circle.class, Circle::center),
            cast(Types.CIRCLE, Types.BOX, CastContext.EXPLICIT, Circle.class, Circle::inscribedBox),
            cast(
                    Types.CIRCLE,
                    Types.POLYGON,
                    CastContext.EXPLICIT,
                    Circle.class,
                    circle -> circle.polygon(Circle.USUAL_VERTICES)));

    private static <T> RuleRow cast(
            SqlType source, SqlType target, CastContext context, Class<T> kind, Function<T, Object> convert) {
        return RuleRow.cast(
                TypeSet.types(source),
                TypeSet.types(target),
                context.andUp(),
                value -> Rejection.catching(() -> convert.apply(kind.cast(value))));
    }
}
