package io.swarf.analysis.route;

import io.swarf.analysis.access.ToolRoom;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.shop.Workshop;
import io.swarf.analysis.stock.StandardBlank;
import io.swarf.analysis.tolerance.Tolerances;
import io.swarf.schema.BodyResult;

/** What all steps of one body's route are planned from. The result has its features, volumes and set-ups. */
record Work(
        BodyResult result,
        ChosenFeatures chosen,
        ToolRoom room,
        Tolerances tolerances,
        StandardBlank blank,
        Workshop shop,
        Crib crib,
        Speeds speeds) {}
