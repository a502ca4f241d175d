package hookline.synthesis.diagrams;

import hookline.base.Words;
import hookline.base.algebra.Basis;
import hookline.base.algebra.Bits;
import hookline.base.algebra.Pauli;
import hookline.design.LogicalQubit;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.CorrelationSurface;
import hookline.design.compiler.Channel;
import hookline.design.logical.Flow;
import hookline.design.logical.LogicalAction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds a built design against its diagram, whose flows come from its ZX graph alone. */
public final class Agreement {
    private Agreement() {}

    /** How the two differ, if they do. */
    public static Optional<String> mismatch(Blueprint blueprint, Channel channel) {
        List<CorrelationSurface> surfaces = CorrelationSurface.of(blueprint.asBuilt());
        if (surfaces.size() != channel.program().observableCount()) {
            return Optional.of("the diagram has " + Words.count(surfaces.size(), "correlation surface")
                    + ", but the design has " + Words.count(channel.program().observableCount(), "observable"));
        }
        List<Flow> flows = surfaces.stream()
                .map(each ->
                        new Flow(on(channel.inputBasis(), each), on(channel.outputBasis(), each), false, Bits.ZERO))
                .toList();
        return channel.action()
                        .isLike(new LogicalAction(
                                channel.inputBasis().size(),
                                channel.outputBasis().size(),
                                flows))
                ? Optional.empty()
                : Optional.of("the diagram's flows are " + Words.some(flows, 8) + ", but the design's are "
                        + Words.some(channel.flows(), 8));
    }

    private static Pauli on(List<LogicalQubit> basis, CorrelationSurface surface) {
        return Pauli.positive(Bits.of(IntStream.range(0, 2 * basis.size())
                .filter(bit -> {
                    char letter =
                            surface.atPorts().getOrDefault(basis.get(bit / 2).label(), 'I');
                    return letter == 'Y' || letter == Basis.ofBit(bit).name().charAt(0);
                })
                .toArray()));
    }
}
