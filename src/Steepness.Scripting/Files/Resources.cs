namespace Steepness.Scripting;

/// <summary>The files embedded in this package.</summary>
internal static class Resources
{
    public static IEnumerable<string> Names => typeof(Resources).Assembly.GetManifestResourceNames();

    public static string Text(string name, Type? besideType = null)
    {
        using var reader = new StreamReader((besideType ?? typeof(Resources)).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
