namespace Steepness;
internal static class StoredSpecies { public static RealSpecies[] InMyers => []; public static RealSpecies[] InIces => []; }
