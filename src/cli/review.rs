//! `cfgrade review`.

use super::run::Arguments;

#[derive(clap::Args)]
pub(super) struct Review {
    #[command(flatten)]
    arguments: Arguments,
    /// The port to listen on, on this computer only; 0 picks a free one
    #[arg(long, value_name = "N", default_value_t = 0)]
    port: u16,
}

#[cfg(feature = "web")]
mod with_web {
    use std::net::{Ipv4Addr, SocketAddr, TcpListener};

    use super::Review;
    use crate::cli::run::Run;
    use crate::cli::{Finished, Status, terminal};
    use crate::grading::on_threads;
    use crate::grading::submission::Marks;
    use crate::reading::files::File;
    use crate::report::json::EarlierRun;
    use crate::web::desk::sources::{Docket, OverridesFile, Written};
    use crate::web::desk::{self, Desk, Secret};
    use crate::{Error, wording as say};

    impl Review {
        pub fn run(self) -> Finished {
            let Self { mut arguments, port } = self;
            let wanted = SocketAddr::from((Ipv4Addr::LOCALHOST, port));
            let refused = |cause| say::cannot_open_desk(wanted.to_string(), cause);
            let listener = TcpListener::bind(wanted).map_err(refused)?;
            // One student's decisions are read only from a file that is named.
            if arguments.single && arguments.overrides.is_none() {
                return Err(say::single_needs_overrides().into());
            }
            arguments.may_create_overrides = true;

            let jobs = arguments.jobs;
            let desk = on_threads(jobs, || {
                let run = Run::prepare(arguments)?;
                let marks = run.grade();
                run.write(&marks)?.warnings.iter().for_each(terminal::warn);
                let earlier = EarlierRun::in_folder(&run.arguments.out).results;
                let ledger = OverridesFile::open(&run.overrides_file(), earlier, &run.sheet, &marks)?;
                Ok(Desk::new(run.sheet.clone(), Box::new(run), marks, Box::new(ledger)))
            })?;
            let secret = Secret::new().map_err(refused)?;
            let address = format!("http://{}/{secret}/", listener.local_addr().map_err(refused)?);
            terminal::print(say::desk_is_open(address))?;
            desk::serve(listener, desk, secret).map_err(refused)?;
            Ok(Status::Yes)
        }
    }

    impl Docket for Run {
        fn files(&self, student: usize) -> Vec<File<'_>> {
            self.upload.class.files(&self.upload.class.submissions[student])
        }

        fn has_files(&self, student: usize) -> bool {
            self.upload.class.submissions[student].has_files()
        }

        fn write(&self, marks: &[Marks]) -> Result<Written, Error> {
            let mut marks = marks.to_vec();
            let warnings = on_threads(self.arguments.jobs, || self.conclude(&mut marks))?;
            Ok(Written { warnings, reconciliation: self.reconciliation(&marks) })
        }
    }
}

#[cfg(not(feature = "web"))]
impl Review {
    pub fn run(self) -> super::Finished {
        Err(crate::wording::built_without_web().into())
    }
}
