package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.math.Frame;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads each distinct body of a file once. A bad body is reported and costs no other; a file with none is refused. */
public final class BodyReader {
    private final ExchangeFile file;
    private final Warnings warnings;
    private final List<LocatedBody> bodies = new ArrayList<>();
    private final List<RejectedFileException> faults = new ArrayList<>();
    private final List<RejectedFileException> openSheets = new ArrayList<>();
    private final Set<Entity> shellsRead = new HashSet<>();

    /** What all bodies of one model have in common. */
    private record Setting(String name, int quantity, List<Frame> placements, List<Entity> products, Units units) {}

    private BodyReader(ExchangeFile file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    public static FileShapes read(ExchangeFile file, Warnings warnings) {
        return new BodyReader(file, warnings).read();
    }

    private FileShapes read() {
        Representations representations = new Representations(file);
        Inventory inventory = new Inventory(file, representations);
        ProductStructure structure = new ProductStructure(file, representations, warnings);
        UnitReader units = new UnitReader(file, warnings);
        Occurrences occurrences = new Occurrences(file, structure, representations, units);
        BodyNames names = new BodyNames(warnings);
        // Solids first, so that a surface model which repeats a solid's shell is known for that.
        List<Entity> models = new ArrayList<>();
        List<Entity> surfaceModels = new ArrayList<>();
        for (Entity model : inventory.models()) {
            (Inventory.isSolid(model) ? models : surfaceModels).add(model);
            names.count(model, structure.products(representations.of(model)));
        }
        models.addAll(surfaceModels);
        for (Entity model : models) {
            List<Entity> holders = representations.of(model);
            try {
                List<Entity> products = structure.products(holders);
                int quantity = structure.quantity(holders);
                read(
                        model,
                        new Setting(
                                names.of(model, products),
                                quantity,
                                occurrences.of(holders, quantity),
                                products,
                                units.of(model, holders)));
            } catch (RejectedFileException fault) {
                keep(fault, model);
            }
        }
        faults.addAll(inventory.faults());
        SortedMap<String, Integer> external = ExternalFiles.of(file, structure, bodies, warnings);
        if (bodies.isEmpty() && (external.isEmpty() || !faults.isEmpty())) {
            throw faults.isEmpty() ? inventory.refusal(openSheets) : firstFault();
        }
        for (RejectedFileException fault : faults) {
            warnings.recover(WarningCode.BODY_SKIPPED, "A body is left out (" + fault.code() + ")", fault);
        }
        for (RejectedFileException sheet : openSheets) {
            warnings.recover(WarningCode.OPEN_SHEET_IGNORED, "An open sheet is ignored", sheet);
        }
        inventory.reportIgnored(warnings);
        Collections.sort(bodies);
        SortedMap<Entity, List<Entity>> sketches = new TreeMap<>();
        for (Entity set : file.all(EntityType.GEOMETRIC_CURVE_SET, EntityType.GEOMETRIC_SET)) {
            sketches.put(set, structure.products(representations.of(set)));
        }
        return new FileShapes(bodies, external, sketches);
    }

    private void keep(RejectedFileException fault, Entity model) {
        if (fault.isFatal()) {
            throw fault;
        }
        boolean namesModel = fault.getMessage().startsWith("#" + model.id() + " ");
        faults.add(
                namesModel
                        ? fault
                        : new RejectedFileException(fault.reason(), fault.getMessage() + ", in body #" + model.id()));
    }

    private RejectedFileException firstFault() {
        RejectedFileException first = faults.get(0);
        return faults.size() == 1
                ? first
                : new RejectedFileException(
                        first.reason(),
                        first.getMessage() + ". This is the first of " + faults.size() + " faults that leave no body");
    }

    private void read(Entity model, Setting setting) {
        if (!Inventory.isSolid(model)) {
            EntityType kind = model.firstOf(EntityType.SHELL_BASED_SURFACE_MODEL, EntityType.FACE_BASED_SURFACE_MODEL);
            readSurfaceModel(model, model.attributes(kind, 1).references(), setting);
            return;
        }
        Entity outer = model.attributes(EntityType.MANIFOLD_SOLID_BREP, 1).reference();
        List<Entity> voids = model.is(EntityType.BREP_WITH_VOIDS)
                ? model.attributes(EntityType.BREP_WITH_VOIDS, 2).references()
                : List.of();
        shellsRead.add(outer);
        try {
            add(build(model, List.of(outer), voids, setting), setting);
        } catch (RejectedFileException fault) {
            if (fault.reason() != ErrorCode.INVALID_GEOMETRY || !fitsOtherAngleUnit(model, outer, voids, setting)) {
                throw fault;
            }
        }
    }

    /** Exporters mislabel angles. Cones meet their edges under one reading only, so the geometry decides. */
    private boolean fitsOtherAngleUnit(Entity model, Entity outer, List<Entity> voids, Setting stated) {
        Units units = stated.units().withOtherAngle();
        Setting setting = new Setting(stated.name(), stated.quantity(), stated.placements(), stated.products(), units);
        if (!addIfValid(model, List.of(outer), voids, setting)) {
            return false;
        }
        warnings.add(
                WarningCode.UNITS_SUSPECT,
                "The cones of body #" + model.id() + " fit their edges only in "
                        + (units.radians() == 1 ? "radians" : "degrees")
                        + ", and were read so against the file's angle unit");
        return true;
    }

    /** Each shell that closes is a body or a cavity, whatever its type says; the others may close together. */
    private void readSurfaceModel(Entity model, List<Entity> listed, Setting setting) {
        List<Entity> closed = new ArrayList<>();
        List<Body> alone = new ArrayList<>();
        List<Entity> open = new ArrayList<>();
        List<RejectedFileException> gaps = new ArrayList<>();
        for (Entity shell : listed) {
            try {
                if (shellsRead.add(shell)) {
                    alone.add(build(listed.size() == 1 ? model : shell, List.of(shell), List.of(), setting));
                    closed.add(shell);
                }
            } catch (RejectedFileException fault) {
                if (fault.reason() == ErrorCode.OPEN_SHELL) {
                    open.add(shell);
                    gaps.add(fault);
                } else {
                    keep(fault, model);
                }
            }
        }
        addWithCavities(closed, alone, setting);
        if (open.size() < 2 || !addIfValid(model, open, List.of(), setting)) {
            openSheets.addAll(gaps);
        }
    }

    private boolean addIfValid(Entity model, List<Entity> outer, List<Entity> voids, Setting setting) {
        try {
            add(build(model, outer, voids, setting), setting);
            return true;
        } catch (RejectedFileException invalid) {
            if (invalid.isFatal()) {
                throw invalid;
            }
            return false;
        }
    }

    private void addWithCavities(List<Entity> shells, List<Body> alone, Setting setting) {
        file.charge((long) shells.size() * shells.size());
        int[] hosts = shells.size() == 1 ? new int[] {-1} : ShellNesting.hostsOf(alone);
        for (int i = 0; i < hosts.length; i++) {
            List<Entity> cavities = new ArrayList<>();
            for (int j = 0; j < hosts.length; j++) {
                if (hosts[j] == i) {
                    cavities.add(shells.get(j));
                }
            }
            if (hosts[i] < 0) {
                add(
                        cavities.isEmpty()
                                ? alone.get(i)
                                : build(shells.get(i), List.of(shells.get(i)), cavities, setting),
                        setting);
            }
        }
    }

    private Body build(Entity model, List<Entity> outer, List<Entity> voids, Setting setting) {
        TopologyReader topology = new TopologyReader(model, setting.name(), setting.quantity(), setting.units());
        topology.addShell(outer, true);
        for (Entity cavity : voids) {
            topology.addShell(List.of(cavity), false);
        }
        Body body = topology.build(warnings);
        if (!voids.isEmpty() && !ShellNesting.voidsLieWithin(body)) {
            throw model.fault(ErrorCode.INVALID_TOPOLOGY, "has a void that reaches outside its outer shell");
        }
        return body;
    }

    private void add(Body body, Setting setting) {
        Gaps.report(body, warnings);
        bodies.add(new LocatedBody(body.placedAt(setting.placements()), setting.products(), setting.units()));
    }
}
