package tactus.librti.ambassador;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import java.util.Objects;
import tactus.librti.encoding.StandardEncoderFactory;

/** The factory that {@link RtiFactoryFactory} finds through {@code ServiceLoader}. */
public final class TactusRtiFactory implements RtiFactory {
  @Override
  public RTIambassador getRtiAmbassador() {
    return new TactusAmbassador();
  }

  @Override
  public EncoderFactory getEncoderFactory() {
    return new StandardEncoderFactory();
  }

  @Override
  public String rtiName() {
    return "Tactus";
  }

  @Override
  public String rtiVersion() {
    // The jar's manifest has it; loose classes in a development build have none.
    return Objects.requireNonNullElse(
        TactusRtiFactory.class.getPackage().getImplementationVersion(), "unreleased");
  }
}
