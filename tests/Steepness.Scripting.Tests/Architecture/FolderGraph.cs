using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Steepness.Scripting.Tests;

/// <summary>A name in one file that stands for something declared in another.</summary>
internal sealed record FolderUse(string File, string Name, string DeclaredIn)
{
    public override string ToString() => $"{File} uses {Name} of {DeclaredIn}";
}

/// <summary>Which folders of a project use which, as the compiler sees it. A subfolder is a folder of its own.</summary>
/// <remarks>
/// Only the names of types and extension members are bound, which keeps it quick. Any other member is reached through
/// a type that some signature names, so a cycle through it is also a cycle through those.
/// </remarks>
internal sealed class FolderGraph
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Dictionary<string, PortableExecutableReference> Libraries =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
        .DistinctBy(Path.GetFileNameWithoutExtension)
        .ToDictionary(Path.GetFileNameWithoutExtension, path => MetadataReference.CreateFromFile(path));

    private readonly CSharpCompilation compilation;
    private readonly ILookup<string, SyntaxTree> files;
    private readonly ILookup<string, string> foldersDeclaring;
    private readonly ILookup<string, SyntaxToken> namesIn;
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<string, string[]> used = [];

    /// <param name="assembly">The project's name, which decides whose internals it sees.</param>
    /// <param name="sources">The text of each file, by its path within the project.</param>
    public FolderGraph(string assembly, IReadOnlyDictionary<string, string> sources)
    {
        SyntaxTree[] trees = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Value, path: source.Key))];
        var references = Libraries.Where(library => library.Key != assembly).Select(library => library.Value);
        compilation = CSharpCompilation.Create(assembly, [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], references);
        files = trees.ToLookup(FolderOf);

        var names = trees.SelectMany(tree => tree.GetRoot().DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .ToList();
        foldersDeclaring = names.Where(Declares).ToLookup(name => name.ValueText, name => FolderOf(name.SyntaxTree));
        namesIn = names.ToLookup(name => FolderOf(name.SyntaxTree));
    }

    /// <summary>The folders that hold source. The project's own is ".".</summary>
    public IEnumerable<string> Folders => files.Select(folder => folder.Key).Order(StringComparer.Ordinal);

    /// <summary>The other folders that a folder uses.</summary>
    public string[] UsedBy(string folder)
    {
        if (!used.TryGetValue(folder, out var others))
        {
            others = [.. Folders.Where(other => other != folder && Uses(folder, other).Any())];
            used[folder] = others;
        }

        return others;
    }

    /// <summary>Each use that one folder makes of another.</summary>
    public IEnumerable<FolderUse> Uses(string folder, string other) => namesIn[folder]
        .Where(name => foldersDeclaring[name.ValueText].Contains(other))
        .SelectMany(name => FilesDeclaring(name)
            .Where(file => FolderOf(file) == other)
            .Select(file => new FolderUse(name.SyntaxTree.FilePath, name.ValueText, file.FilePath)))
        .Distinct();

    /// <summary>The uses that make up a shortest cycle among the folders; none if there is no cycle.</summary>
    public FolderUse[] Cycle()
    {
        var shortest = Folders.Select(WayBack).Where(way => way is not null).MinBy(way => way.Length) ?? [];
        var steps = shortest.Zip(shortest.Skip(1), (folder, next) => Uses(folder, next).ToArray());

        // The step with the fewest uses is most likely the stray one, so it comes first.
        return [.. steps.OrderBy(uses => uses.Length).SelectMany(uses => uses)];
    }

    private static string FolderOf(SyntaxTree file)
    {
        var slash = file.FilePath.LastIndexOf('/');
        return slash < 0 ? "." : file.FilePath[..slash];
    }

    private static bool Declares(SyntaxToken name) => name.Parent switch
    {
        BaseTypeDeclarationSyntax or DelegateDeclarationSyntax => true,
        MemberDeclarationSyntax { Parent: ExtensionBlockDeclarationSyntax } => true,
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } => first.Modifiers.Any(SyntaxKind.ThisKeyword),
        _ => false,
    };

    /// <summary>A shortest way from a folder back to itself, found breadth first; null if there is none.</summary>
    private string[] WayBack(string start)
    {
        var seen = new HashSet<string>();
        var ways = new Queue<string[]>([[start]]);
        while (ways.TryDequeue(out var way))
        {
            foreach (var next in UsedBy(way[^1]).Where(seen.Add))
            {
                if (next == start)
                {
                    return [.. way, next];
                }

                ways.Enqueue([.. way, next]);
            }
        }

        return null;
    }

    /// <summary>Where the type or extension that a name stands for is declared. Parts of a partial type use each other.</summary>
    private IEnumerable<SyntaxTree> FilesDeclaring(SyntaxToken name)
    {
        if (!models.TryGetValue(name.SyntaxTree, out var model))
        {
            model = compilation.GetSemanticModel(name.SyntaxTree);
            models[name.SyntaxTree] = model;
        }

        ISymbol[] symbols = [];
        if (name.Parent is BaseTypeDeclarationSyntax declaration)
        {
            symbols = [model.GetDeclaredSymbol(declaration)];
        }
        else if (name.Parent is SimpleNameSyntax use)
        {
            var bound = model.GetSymbolInfo(use);
            symbols = bound.Symbol is null ? [.. bound.CandidateSymbols] : [bound.Symbol];
        }

        return symbols.SelectMany(symbol => symbol.Locations).Where(place => place.IsInSource).Select(place => place.SourceTree);
    }
}
