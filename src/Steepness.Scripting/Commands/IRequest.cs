namespace Steepness.Scripting;

/// <summary>
/// All that a command is to do, in typed values, with its inputs already read. It cannot see the command line,
/// so every option has been taken or refused before any work starts.
/// </summary>
internal interface IRequest
{
    IResult Run();
}
