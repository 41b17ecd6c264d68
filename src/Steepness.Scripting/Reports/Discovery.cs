namespace Steepness.Scripting;

/// <summary>Finds this assembly's views and commands, so that adding one means adding a file and nothing else.</summary>
internal static class Discovery
{
    public static IEnumerable<T> All<T>() => typeof(Discovery).Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
        .Select(type => (T)Activator.CreateInstance(type)!);
}
