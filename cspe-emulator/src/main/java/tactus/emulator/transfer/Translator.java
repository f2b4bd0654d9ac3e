package tactus.emulator.transfer;

/**
 * Changes entities on their way between a federation and one package, for one run. What it cannot
 * translate is an {@link IllegalArgumentException}.
 */
public interface Translator {
  Translator NONE =
      new Translator() {
        @Override
        public Entity inward(Entity entity) {
          return entity;
        }

        @Override
        public Entity outward(Entity entity) {
          return entity;
        }
      };

  /** An entity as the package is to get it. */
  Entity inward(Entity entity);

  /** An entity of the package's as the federation is to get it. */
  Entity outward(Entity entity);
}
