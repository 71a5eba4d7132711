//! `cfgrade serve`.

use std::net::IpAddr;
use std::num::NonZeroU16;
use std::path::PathBuf;

use super::Finished;
use super::exercises::GradingFlags;
use crate::wording as say;

#[derive(clap::Args)]
pub(super) struct Serve {
    /// An exercise file, or a folder of them
    exercises: PathBuf,
    /// The port to listen on; 0 picks a free one
    #[arg(long, value_name = "N", default_value_t = 8080)]
    port: u16,
    /// The address to listen on; 0.0.0.0 opens the page to the network
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    host: IpAddr,
    /// How many answers are graded at the same time [default: one per core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroU16>,
    /// For a graded sheet: show how answers are read, but give no verdict, and nothing that depends on a secret target
    #[arg(long)]
    no_marks: bool,
    /// Serve students inside an LMS, through LTI 1.3; the file lists this server's address and the LMS platforms
    #[arg(long, value_name = "FILE", requires = "state", conflicts_with = "no_marks")]
    lti: Option<PathBuf>,
    /// With --lti: the folder for the key and the database
    #[arg(long, value_name = "DIR", requires = "lti")]
    state: Option<PathBuf>,
    /// With --lti: also serve the practice page that needs no login, and gives any number of tries
    #[arg(long, requires = "lti")]
    open_practice: bool,
    #[command(flatten)]
    grading: GradingFlags,
}

#[cfg(feature = "web")]
impl Serve {
    pub fn run(&self) -> Finished {
        use std::net::{SocketAddr, TcpListener};
        use std::num::NonZeroUsize;

        use super::{Status, terminal};
        use crate::grading::exercise::exercise_files;

        if self.lti.is_some() && !cfg!(feature = "lti") {
            return Err(say::built_without_lti().into());
        }
        let graders = self.grading.load_all(&exercise_files(&self.exercises)?)?;
        let count = say::exercises(graders.len());
        let practice = crate::web::practice::Practice::new(graders, !self.no_marks)?;
        let wanted = SocketAddr::new(self.host, self.port);
        let refused = |cause| say::cannot_listen(wanted.to_string(), cause);
        let listener = TcpListener::bind(wanted).map_err(refused)?;
        let serving = say::serving(count, listener.local_addr().map_err(refused)?.to_string());
        let jobs =
            self.jobs.map(NonZeroUsize::from).or(std::thread::available_parallelism().ok()).map_or(1, usize::from);
        #[cfg(feature = "lti")]
        if let Some((config, state)) = self.lti.as_ref().zip(self.state.as_ref()) {
            let config = crate::web::lti::Config::read(config)?;
            let instructions = config.instructions();
            let tool = crate::web::lti::Tool::open(config, state, practice, jobs)?;
            terminal::print(format_args!("{serving}\n{instructions}"))?;
            tool.run(listener, self.open_practice, jobs).map_err(refused)?;
            return Ok(Status::Yes);
        }
        terminal::print(serving)?;
        crate::web::practice::run(listener, practice, jobs).map_err(refused)?;
        Ok(Status::Yes)
    }
}

#[cfg(not(feature = "web"))]
impl Serve {
    pub fn run(&self) -> Finished {
        Err(say::built_without_web().into())
    }
}
