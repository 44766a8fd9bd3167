package org.jumpsweep.algorithm.ollga;

import java.util.List;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.sampler.Zipf;

/** The (1+(λ,λ)) GA that draws its parameters from power laws in every iteration. */
public final class HeavyOllga extends Ollga {
  public static final Axis OFFSPRING_BETA =
      Axis.real("offspring_beta", 0, Zipf.MAX_EXPONENT).shownAs("β′", "offspring's exponent");

  public HeavyOllga() {
    super(
        "heavy_ollga",
        "heavy-tailed (1+(λ,λ)) GA",
        List.of(Axis.CHI, HeavyTail.BETA.required(), MAX_OFFSPRING, OFFSPRING_BETA));
  }
}
