package hookline.figure;

import hookline.base.algebra.Basis;
import hookline.base.lattice.Place;
import hookline.circuit.Gate;
import hookline.design.Design;
import hookline.design.GateRound;
import hookline.design.PlacedGate;
import hookline.design.midcycle.Fold;
import hookline.design.midcycle.MidCycleRounds;
import hookline.design.midcycle.PatchPlan;
import hookline.design.midcycle.Piece;
import hookline.figure.Surface.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One slice of a design that runs in mid-cycle rounds: the code between two rounds, whose checks are diamonds on data qubits
 * and ancillas alike, and the trees of CNOTs that fold some of them onto their roots.
 */
public record MidCycleFigure(CodeDrawing drawing, MidCycleRounds rounds, Design design, Slice slice) {
    private static final double READABLE_SCALE = 26;
    private static final double DETAILED_SCALE = 13;
    private static final double NUMBERED_SCALE = 56;
    private static final double WAITING_OPACITY = 0.35;

    /** A tree is drawn inside its check, since one CNOT serves the trees on both of its sides. */
    private static final double TREE_SIZE = 0.62;

    /** One CNOT of a tree, which takes the check off one qubit and leaves it on the other. */
    private record Branch(Place from, Place to, int step) {}

    /** The checks alone, all alike. */
    public void drawThumbnail() {
        plans().forEach(plan -> drawPieces(plan, piece -> true));
    }

    /** Under the gates of a layer, {@code wholeRound} is false, and the trees are left out. */
    void draw(Set<Overlay> overlays, boolean wholeRound) {
        Map<PatchPlan, Map<Piece, Place>> measured = new LinkedHashMap<>();
        plans().forEach(plan -> measured.put(plan, rootsOf(plan)));
        measured.forEach((plan, roots) -> drawPieces(plan, piece -> !hasRound() || roots.containsKey(piece)));
        new ChipFigure(drawing).drawOverChecks(design, slice.stageIndex(), overlays);
        measured.forEach((plan, roots) -> {
            superstabilizers(plan)
                    .forEach(product -> new ChipFigure(drawing).drawSuperstabilizer(product.basis(), product.qubits()));
            if (overlays.contains(Overlay.NEW_CHECKS) && hasRound()) {
                drawNewChecks(plan);
            }
            if (drawing.view().scale() >= DETAILED_SCALE) {
                plan.code().qubits().stream()
                        .filter(this::shows)
                        .forEach(qubit -> new GateDrawing(drawing).qubit(qubit, qubit.isPoint()));
            }
            if (wholeRound && drawing.view().scale() >= READABLE_SCALE) {
                drawTrees(plan, roots, overlays.contains(Overlay.STEPS));
            }
        });
        if (wholeRound && hasRound()) {
            drawArrivals();
        }
        if (overlays.contains(Overlay.LOGICALS)) {
            drawLogicals();
        }
    }

    Legend legend(boolean wholeRound) {
        ChipFigure chip = new ChipFigure(drawing);
        Legend legend = new Legend()
                .with(hasRound() && wholeRound, "tree, to its root", treePen())
                .with(
                        hasRound(),
                        "pale: not this round",
                        Pen.solid(drawing.palette().xCheck(), 9).faded(WAITING_OPACITY));
        for (Basis basis : Basis.values()) {
            legend.with(
                    plans().stream().flatMap(MidCycleFigure::superstabilizers).anyMatch(each -> each.basis() == basis),
                    basis + " superstabilizer",
                    chip.superstabilizerPen(basis));
        }
        return legend;
    }

    private List<PatchPlan> plans() {
        return rounds.plansAt(slice.stageIndex());
    }

    private boolean hasRound() {
        return design.roundCount(slice.stageIndex()) > 0;
    }

    private boolean shows(Place place) {
        return drawing.view().shows(place.x(), place.y());
    }

    private static Stream<Piece> superstabilizers(PatchPlan plan) {
        return plan.code().stabilizers().stream()
                .filter(each -> each.size() > 1)
                .map(plan.code()::product);
    }

    /** The pieces that this round measures, each with its root. */
    private Map<Piece, Place> rootsOf(PatchPlan plan) {
        Map<Piece, Place> roots = new LinkedHashMap<>();
        if (hasRound()) {
            Fold fold = plan.foldOf(slice.round());
            fold.roots().keySet().stream().filter(this::shows).forEach(root -> roots.put(fold.pieceAt(root), root));
        }
        return roots;
    }

    private void drawPieces(PatchPlan plan, Predicate<Piece> measured) {
        Palette palette = drawing.palette();
        Shapes shapes = Shapes.of(plan);
        // A piece on one qubit lies over its neighbours.
        plan.code().pieces().stream()
                .filter(piece -> shows(piece.middle()))
                .sorted(Comparator.comparingInt(piece -> -piece.qubits().size()))
                .forEach(piece -> {
                    double[] outline = drawing.view().pixels(shapes.outline(piece));
                    double opacity = measured.test(piece) ? 1 : WAITING_OPACITY;
                    drawing.surface().fill(outline, palette.paper());
                    drawing.surface().fill(outline, Palette.faded(palette.check(piece.basis()), opacity));
                    if (drawing.view().scale() >= DETAILED_SCALE) {
                        drawing.surface()
                                .stroke(
                                        outline,
                                        true,
                                        Pen.solid(palette.faint(), 1).faded(0.2 + 0.25 * opacity));
                    }
                    // A tree leaves no room in a cut check, whose root then has the letter.
                    boolean roomy = piece.qubits().size() > (hasRound() && measured.test(piece) ? 3 : 2);
                    if (drawing.view().scale() >= READABLE_SCALE && roomy) {
                        double[] at = drawing.view().pixels(List.of(piece.middle()));
                        Font font =
                                Font.centred(drawing.view().size(0.13, 7, 12)).inBold();
                        drawing.surface()
                                .text(
                                        at[0],
                                        at[1],
                                        piece.basis().name(),
                                        font,
                                        Palette.faded(palette.faint(), 0.4 + 0.6 * opacity));
                    }
                });
    }

    private void drawNewChecks(PatchPlan plan) {
        Set<Piece> before = rounds.plansAt(slice.stageIndex() - 1).stream()
                .flatMap(earlier -> earlier.code().pieces().stream())
                .collect(Collectors.toSet());
        Shapes shapes = Shapes.of(plan);
        plan.code().pieces().stream()
                .filter(piece -> !before.contains(piece))
                .forEach(piece -> drawing.surface()
                        .stroke(
                                drawing.view().pixels(shapes.outline(piece)),
                                true,
                                Pen.dashed(drawing.palette().accent(), 2)));
    }

    private Pen treePen() {
        return Pen.solid(drawing.palette().ink(), drawing.view().size(0.018, 1, 2));
    }

    private void drawTrees(PatchPlan plan, Map<Piece, Place> roots, boolean numbered) {
        if (roots.isEmpty()) {
            return;
        }
        Shapes shapes = Shapes.of(plan);
        List<Map<Place, PlacedGate>> layers = plan.foldOf(slice.round()).layers().stream()
                .map(layer -> new GateRound(List.of(layer)).firstGates())
                .toList();
        roots.forEach((piece, root) -> {
            Place centre = shapes.centre(piece);
            double size = piece.qubits().size() > 2 ? TREE_SIZE : (1 + TREE_SIZE) / 2;
            for (Branch branch : treeOf(piece, layers)) {
                drawBranch(
                        between(centre, branch.from(), size),
                        between(centre, branch.to(), size),
                        numbered ? branch.step() : 0);
            }
            double[] at = drawing.view().pixels(List.of(root));
            double half = drawing.view().size(0.095, 3, 9);
            drawing.surface()
                    .rectangle(
                            at[0] - half,
                            at[1] - half,
                            2 * half,
                            2 * half,
                            drawing.palette().ink());
            drawing.surface()
                    .text(
                            at[0],
                            at[1],
                            piece.basis().name(),
                            Font.centred(1.5 * half).inBold(),
                            drawing.palette().paper());
        });
    }

    /** X spreads from a control to its target, and Z the other way, so such a CNOT clears the far qubit. */
    private static List<Branch> treeOf(Piece piece, List<Map<Place, PlacedGate>> layers) {
        int near = piece.basis() == Basis.X ? 0 : 1;
        List<Branch> tree = new ArrayList<>();
        Piece left = piece;
        for (int layer = 0; layer < layers.size(); layer++) {
            for (Place qubit : left.qubits()) {
                PlacedGate gate = layers.get(layer).get(qubit);
                if (gate != null && gate.qubits().get(near).equals(qubit)) {
                    Place far = gate.qubits().get(1 - near);
                    tree.add(new Branch(far, qubit, layer + 1));
                    left = left.times(new Piece(piece.basis(), Set.of(far)));
                }
            }
        }
        return tree;
    }

    /** An arrow, with its step on it unless that is 0. */
    private void drawBranch(Place from, Place to, int step) {
        Viewport view = drawing.view();
        Place neck = between(from, to, 0.74);
        double wingX = 0.1 * (to.y() - from.y());
        double wingY = 0.1 * (from.x() - to.x());
        drawing.path(treePen(), from.x(), from.y(), neck.x(), neck.y());
        Place tip = between(from, to, 0.97);
        drawing.surface()
                .fill(
                        view.pixels(
                                tip.x(),
                                tip.y(),
                                neck.x() + wingX,
                                neck.y() + wingY,
                                neck.x() - wingX,
                                neck.y() - wingY),
                        drawing.palette().ink());
        if (step > 0 && view.scale() >= NUMBERED_SCALE) {
            double[] at = view.pixels(List.of(between(from, to, 0.4)));
            Font font = Font.centred(view.size(0.11, 8, 13));
            drawing.surface()
                    .disc(at[0], at[1], 0.56 * font.size(), drawing.palette().paper());
            drawing.surface()
                    .text(
                            at[0],
                            at[1],
                            Integer.toString(step),
                            font,
                            drawing.palette().ink());
        }
    }

    private static Place between(Place from, Place to, double share) {
        return new Place(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** The qubits that are read out or prepared just before the round, marked as a design's data qubits are. */
    private void drawArrivals() {
        List<PlacedGate> first = rounds.gatesOfRound(slice.round()).layers().get(0);
        for (PlacedGate gate :
                first.stream().filter(each -> each.qubits().size() == 1).toList()) {
            drawing.basis(
                    gate.qubits().get(0),
                    gate.gate() == Gate.MX || gate.gate() == Gate.RX ? Basis.X : Basis.Z,
                    gate.gate().isMeasurement(),
                    drawing.view().size(0.11, 2, 10));
        }
    }

    private void drawLogicals() {
        for (int patch = 0; patch < plans().size(); patch++) {
            for (Basis basis : Basis.values()) {
                Set<Place> qubits = plans().get(patch).logical(basis).qubits();
                int colour = basis == Basis.X
                        ? drawing.palette().accent()
                        : drawing.palette().replaced();
                for (Place qubit : qubits) {
                    double[] at = drawing.view().pixels(List.of(qubit));
                    drawing.surface()
                            .ring(
                                    at[0],
                                    at[1],
                                    drawing.view().size(basis == Basis.X ? 0.16 : 0.2, 3, 20),
                                    Pen.solid(colour, 2.5));
                }
                Place last = Collections.max(qubits);
                Place beside = basis == Basis.X
                        ? new Place(last.x() + 0.4, last.y() - 0.25)
                        : new Place(last.x() - 0.3, last.y() + 0.4);
                drawing.badge(beside, 9.5, basis.name() + (patch + 1), colour);
            }
        }
    }

    /**
     * Where pieces lie. A check's centre is half-way between two data qubits.
     *
     * @param level the basis of the checks whose two data qubits lie side by side
     */
    private record Shapes(Basis level) {
        private static final int DISC_POINTS = 16;

        static Shapes of(PatchPlan plan) {
            return new Shapes(plan.code().pieces().stream()
                    .filter(piece -> piece.qubits().size() > 2)
                    .findFirst()
                    .map(piece ->
                            Math.rint(boxCentre(piece).y()) == boxCentre(piece).y()
                                    ? piece.basis()
                                    : piece.basis().other())
                    .orElse(Basis.X));
        }

        /** Of three or four corners of a diamond, two are opposite. */
        private static Place boxCentre(Piece piece) {
            List<Place> data = piece.qubits().stream().filter(Place::isPoint).toList();
            return Place.middleOf(
                    data.size() == 2
                            ? data
                            : piece.qubits().stream().filter(Place::isSite).toList());
        }

        Place centre(Piece piece) {
            if (piece.qubits().size() != 2) {
                return piece.qubits().size() > 2 ? boxCentre(piece) : piece.middle();
            }
            List<Place> ends = piece.qubits().stream()
                    .sorted(Comparator.comparing(Place::isSite))
                    .toList();
            return piece.basis() == level
                    ? new Place(ends.get(1).x(), ends.get(0).y())
                    : new Place(ends.get(0).x(), ends.get(1).y());
        }

        /** A diamond, a half or a quarter of one, or a disc around a single qubit. */
        List<Place> outline(Piece piece) {
            Place centre = centre(piece);
            return switch (piece.qubits().size()) {
                case 1 ->
                    IntStream.range(0, DISC_POINTS)
                            .mapToObj(i -> new Place(
                                    centre.x() + 0.17 * Math.cos(2 * Math.PI * i / DISC_POINTS),
                                    centre.y() + 0.17 * Math.sin(2 * Math.PI * i / DISC_POINTS)))
                            .toList();
                case 2 ->
                    Stream.concat(piece.qubits().stream(), Stream.of(centre)).toList();
                default -> ChipFigure.around(piece.qubits());
            };
        }
    }
}
