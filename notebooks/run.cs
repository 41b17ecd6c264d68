#:project ../tools/Steepness.Notebooks/Steepness.Notebooks.csproj
#:property PublishAot=false

// dotnet run notebooks/run.cs                 runs every notebook and writes artifacts/notebooks/index.html
// dotnet run notebooks/run.cs -- --jupyter    opens the notebooks in Jupyter
// dotnet run notebooks/run.cs -- --help       lists the rest
return await Steepness.Notebooks.Runner.RunAsync((string)AppContext.GetData("EntryPointFileDirectoryPath")!, args);
